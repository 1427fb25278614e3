package acutance.io;

import acutance.image.Colour;
import acutance.image.Picture;
import java.util.Arrays;

/**
 * How values are shown on screen: the black point, the white point and the gamma of the tones between. Exports ignore it.
 *
 * @param gamma above 1 brings out what is faint
 */
public record Stretch(float black, float white, float gamma) {
    public static final Stretch NONE = new Stretch(0, 1, 1);

    private static final double MOST_GAMMA = 3;

    /** The brightest hundredth is brought to at least middle grey. A planet is there already, and a galaxy needs the gamma. */
    public static Stretch of(Picture picture) {
        float[] values = Colour.gray(sample(picture)).plane(0).clone();
        Arrays.sort(values);
        float black = values[values.length / 100];
        float white = values[values.length - 1 - values.length / 5000];
        if (!(white > black)) {
            return values[values.length - 1] > black ? new Stretch(black, values[values.length - 1], 1) : NONE;
        }
        double bright = (values[values.length - 1 - values.length / 100] - black) / (white - black);
        return new Stretch(black, white, (float) Math.max(1, Math.min(MOST_GAMMA, Math.log(bright) / Math.log(0.5))));
    }

    /** Some 250,000 of its pixels. */
    public static Picture sample(Picture picture) {
        return picture.sample(picture.bounds(), 1 + (int) Math.sqrt((double) picture.width() * picture.height()) / 500);
    }

    public Stretch dimmed(double factor) {
        return new Stretch(black, (float) (black + factor * (white - black)), gamma);
    }

    /** Clipped to 0..1. */
    public Picture applied(Picture picture) {
        float gain = 1 / Math.max(1e-9f, white - black);
        return picture.mapPlanes(plane -> {
            float[] shown = new float[plane.length];
            for (int i = 0; i < shown.length; i++) {
                float share = Math.max(0, Math.min(1, gain * (plane[i] - black)));
                shown[i] = gamma == 1 ? share : (float) Math.pow(share, 1 / gamma);
            }
            return shown;
        });
    }
}
