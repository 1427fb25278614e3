package acutance.codec;

import org.jspecify.annotations.Nullable;

/**
 * Pixels to a unit of length, across and down.
 *
 * @param perInch false where the file names no unit, as microscopes' files and mere aspect ratios do
 * @param metric whether the file gave them to the centimetre, as a TIFF then does again. The numbers here are still to the inch
 */
public record Resolution(double across, double down, boolean perInch, boolean metric) {
    public static final double CENTIMETRES_PER_INCH = 2.54;
    public static final double METRES_PER_INCH = 0.0254;

    public Resolution(double across, double down, boolean perInch) {
        this(across, down, perInch, false);
    }

    /** Null where the numbers say nothing. A unit of 0 stands for none. */
    public static @Nullable Resolution of(double across, double down, double unitsPerInch) {
        if (!(across > 0 && down > 0 && Double.isFinite(across + down))) {
            return null;
        }
        if (unitsPerInch > 0) {
            return new Resolution(
                    across * unitsPerInch, down * unitsPerInch, true, unitsPerInch == CENTIMETRES_PER_INCH);
        }
        return across == 1 && down == 1 ? null : new Resolution(across, down, false);
    }

    Resolution transposed() {
        return new Resolution(down, across, perInch, metric);
    }
}
