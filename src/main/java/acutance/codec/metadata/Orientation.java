package acutance.codec.metadata;

/**
 * What makes stored pixels upright: mirroring first, and then the swap of rows and columns.
 *
 * @param fromRight each stored row is read backwards
 * @param fromBottom the stored rows are read from the last
 */
public record Orientation(boolean fromRight, boolean fromBottom, boolean swapped) {
    public static final Orientation UPRIGHT = new Orientation(false, false, false);

    static final int TAG = 274;

    /** By the directory's orientation tag, from 1 to 8. Any other number means upright. */
    public static Orientation of(Ifd directory) {
        int code = (int) directory.number(TAG, 1);
        return new Orientation(
                code == 2 || code == 3 || code == 7 || code == 8,
                code == 3 || code == 4 || code == 6 || code == 7,
                code >= 5 && code <= 8);
    }

    /** This, and then the other. */
    public Orientation then(Orientation other) {
        return new Orientation(
                fromRight ^ (swapped ? other.fromBottom : other.fromRight),
                fromBottom ^ (swapped ? other.fromRight : other.fromBottom),
                swapped ^ other.swapped);
    }
}
