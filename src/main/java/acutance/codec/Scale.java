package acutance.codec;

/**
 * How the signed, float or 32-bit numbers of a TIFF or FITS file map onto the solver's box.
 *
 * @param black the number that 0 stands for
 * @param white the number that 1 stands for
 * @param blanks whether the picture's alpha only marks the pixels that held no number
 * @param noData what those pixels are written back as: NaN, or the file's own marker
 */
public record Scale(Kind kind, double black, double white, boolean blanks, double noData) {
    public Scale(Kind kind, double black, double white, boolean blanks) {
        this(kind, black, white, blanks, Double.NaN);
    }

    public enum Kind {
        UNSIGNED(1),
        SIGNED(2),
        FLOAT(3);

        /** The value of TIFF's SampleFormat tag. */
        public final int sampleFormat;

        Kind(int sampleFormat) {
            this.sampleFormat = sampleFormat;
        }
    }

    /**
     * Floats that make use of 0..1 stay as they are. Other numbers get half their span to spare on each side, since a
     * sharp picture has higher peaks than a blurred one. Numbers that are never negative stay so.
     */
    public static Scale covering(Kind kind, int bits, double least, double greatest, boolean blanks) {
        if (least > greatest || (kind == Kind.FLOAT && least >= 0 && greatest <= 1 && greatest > 1.0 / 256)) {
            return new Scale(kind, 0, 1, blanks);
        }
        double spare = greatest > least ? (greatest - least) / 2 : Math.max(1, Math.abs(least));
        double limit = kind == Kind.FLOAT ? Float.MAX_VALUE : Math.scalb(1.0, kind == Kind.SIGNED ? bits - 1 : bits);
        return new Scale(
                kind,
                Math.max(least - spare, least >= 0 ? 0 : -limit),
                Math.min(greatest + spare, kind == Kind.FLOAT ? limit : limit - 1),
                blanks);
    }

    public Scale withBlanks(boolean any, double marker) {
        return new Scale(kind, black, white, any, marker);
    }

    /** For a file in which the least number is white. */
    public Scale inverted() {
        return new Scale(kind, /* black= */ white, /* white= */ black, blanks, noData);
    }

    /** The greatest value, on the 0..1 scale, that numbers of so many bits can hold. */
    public float greatestValue(int bits) {
        return black > white
                ? 1
                : kind == Kind.FLOAT
                        ? Float.MAX_VALUE
                        : toBox(Math.scalb(1.0, kind == Kind.SIGNED ? bits - 1 : bits) - 1);
    }

    public boolean isIdentity() {
        return black == 0 && white == 1;
    }

    public float toBox(double number) {
        return (float) ((number - black) / (white - black));
    }

    public double fromBox(float value) {
        return black + value * (white - black);
    }
}
