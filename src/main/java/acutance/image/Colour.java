package acutance.image;

import java.util.Arrays;

/** Conversions between colour and grey, and between sRGB values and linear light. */
public final class Colour {
    private Colour() {}

    /** Rec. 709 luma of the stored values. A grey picture is returned as it is. */
    public static Picture gray(Picture picture) {
        if (picture.channels() == 1) {
            return picture;
        }
        float[] red = picture.plane(0);
        float[] green = picture.plane(1);
        float[] blue = picture.plane(2);
        float[] luma = new float[red.length];
        for (int i = 0; i < luma.length; i++) {
            // Written around green, so that a neutral pixel keeps its value exactly.
            luma[i] = green[i] + 0.2126f * (red[i] - green[i]) + 0.0722f * (blue[i] - green[i]);
        }
        return picture.withPlanes(luma);
    }

    /** The light that an sRGB value stands for. */
    public static float toLinear(float value) {
        return value <= 0.04045f ? value / 12.92f : (float) Math.pow((value + 0.055) / 1.055, 2.4);
    }

    /** The sRGB value for an amount of light. */
    public static float fromLinear(float light) {
        return light <= 0.0031308f ? light * 12.92f : (float) (1.055 * Math.pow(light, 1 / 2.4) - 0.055);
    }

    /** Whether every pixel is exactly grey, however many channels hold it. */
    public static boolean isNeutral(Picture picture) {
        return picture.channels() == 1
                || (Arrays.equals(picture.plane(0), picture.plane(1))
                        && Arrays.equals(picture.plane(0), picture.plane(2)));
    }
}
