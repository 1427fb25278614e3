package acutance.image;

/**
 * The distances between samples in the specimen, in µm. Each is 0 where it is not known.
 *
 * @param xy between pixels
 * @param z between planes
 */
public record Voxel(double xy, double z) {
    public static final Voxel UNKNOWN = new Voxel(0, 0);

    private static final double LEAST = 1e-4;
    private static final double MOST = 1e4;

    public Voxel {
        if (!((xy == 0 || isLength(xy)) && (z == 0 || isLength(z)))) {
            throw new IllegalArgumentException("a voxel's sides must lie between 0.0001 and 10000 micrometres");
        }
    }

    /** From a file, whose numbers may be anything. What is no length is not known. */
    public static Voxel stated(double xy, double z) {
        return new Voxel(isLength(xy) ? xy : 0, isLength(z) ? z : 0);
    }

    private static boolean isLength(double side) {
        return side >= LEAST && side <= MOST;
    }

    /** With the other's sides where its own are not known. */
    public Voxel or(Voxel other) {
        return new Voxel(xy > 0 ? xy : other.xy, z > 0 ? z : other.z);
    }
}
