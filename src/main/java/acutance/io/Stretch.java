package acutance.io;

import acutance.image.Colour;
import acutance.image.Picture;
import java.util.Arrays;

/**
 * Brings out faint data on screen by the curve asinh, as in Lupton and others, "Preparing red-green-blue images from CCD data"
 * (2004). It is straight near the sky and logarithmic far above it. Exports ignore it.
 *
 * @param soft how far above black it begins to bend
 */
public record Stretch(float black, float soft, float white) {
    /** From the darkest hundredth, the median and the brightest of some 250,000 pixels. */
    public static Stretch of(Picture picture) {
        Picture sample = picture.sample(
                picture.bounds(), 1 + (int) Math.sqrt((double) picture.width() * picture.height()) / 500);
        float[] values = Colour.gray(sample).plane(0);
        Arrays.sort(values);
        float black = values[values.length / 100];
        float span = Math.max(1e-7f, values[values.length - 1] - black);
        return new Stretch(black, Math.max(1e-4f * span, values[values.length / 2] - black), black + span);
    }

    public Picture applied(Picture picture) {
        double top = asinh((white - black) / soft);
        return picture.mapPlanes(plane -> {
            float[] shown = new float[plane.length];
            for (int i = 0; i < shown.length; i++) {
                shown[i] = (float) (asinh(Math.max(0, plane[i] - black) / soft) / top);
            }
            return shown;
        });
    }

    private static double asinh(double value) {
        return Math.log(value + Math.sqrt(value * value + 1));
    }
}
