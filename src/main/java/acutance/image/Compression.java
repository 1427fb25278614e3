package acutance.image;

/**
 * What lossy compression did to a picture: the standard deviation of the white noise that would hide as much of its coarser
 * detail, on the 0..1 scale.
 */
public record Compression(double brightnessNoise, double colourNoise) {
    public static final Compression NONE = new Compression(0, 0);

    public Compression {
        if (!(brightnessNoise >= 0 && colourNoise >= 0 && Double.isFinite(brightnessNoise + colourNoise))) {
            throw new IllegalArgumentException("compression noise must be 0 or more");
        }
    }

    /** Whether the picture was stored without loss. */
    public boolean isNone() {
        return brightnessNoise == 0 && colourNoise == 0;
    }
}
