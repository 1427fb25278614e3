package acutance.codec.tiff;

import acutance.image.Colour;

/** Converts CIE L*a*b*, whose white is D50, to sRGB. */
final class Lab {
    /** From XYZ as shares of that white to linear sRGB, with Bradford's adaptation. Each row sums to 1. */
    private static final double[][] TO_RGB = {
        {3.02173, -1.61687, -0.40486}, {-0.94375, 1.91614, 0.02761}, {0.06937, -0.22899, 1.15962}
    };

    private Lab() {}

    /**
     * In place, from samples on the scale of 0..1.
     *
     * @param signed TIFF's own encoding, and otherwise ICC's, where a* and b* are offset by half the range
     */
    static void toRgb(float[][] planes, int bits, boolean signed) {
        double white = (1 << bits) - 1;
        double unit = 1 << (bits - 8);
        double[] xyz = new double[3];
        for (int i = 0; i < planes[0].length; i++) {
            double middle = (100 * planes[0][i] * (signed ? 1 : white / (255 * unit)) + 16) / 116;
            for (int axis = 0; axis < 3; axis++) {
                double level = planes.length == 1 || axis == 1
                        ? 0
                        : opponent(planes[axis == 0 ? 1 : 2][i] * white / unit, signed);
                double root = middle + level / (axis == 0 ? 500 : -200);
                xyz[axis] = root > 6 / 29.0 ? root * root * root : (root - 4 / 29.0) * 108 / 841;
            }
            for (int channel = 0; channel < planes.length; channel++) {
                double[] row = TO_RGB[channel];
                planes[channel][i] = Colour.fromLinear((float)
                        Math.max(0, Math.min(1, row[0] * xyz[0] + row[1] * xyz[1] + row[2] * xyz[2])));
            }
        }
    }

    private static double opponent(double level, boolean signed) {
        return !signed ? level - 128 : level > 127.998 ? level - 256 : level;
    }
}
