package acutance.restore;

import acutance.image.Colour;
import acutance.image.Picture;

/** Takes a picture into the form in which it is solved, and back. */
record WorkingForm(boolean gray, boolean linear) {
    /** The transfer curves are tabulated finely enough to keep 16 bits. */
    private static final int STEPS = 1 << 16;

    /** The picture with the channels that the result will have. */
    Picture shown(Picture input) {
        return gray ? Colour.gray(input) : input;
    }

    Picture enter(Picture input) {
        Picture shown = shown(input);
        return linear ? shown.mapPlanes(plane -> lookUp(Curves.TO_LINEAR, plane, new float[plane.length])) : shown;
    }

    /** Clips at white. Overwrites its argument. */
    Picture leave(Picture solved) {
        return solved.mapPlanes(plane -> linear ? lookUp(Curves.FROM_LINEAR, plane, plane) : clipped(plane));
    }

    private static float[] clipped(float[] plane) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = Math.min(plane[i], 1);
        }
        return plane;
    }

    private static float[] lookUp(float[] curve, float[] from, float[] into) {
        for (int i = 0; i < from.length; i++) {
            float position = Math.max(0, Math.min(1, from[i])) * STEPS;
            int below = (int) position;
            into[i] = curve[below] + (position - below) * (curve[below + 1] - curve[below]);
        }
        return into;
    }

    /** Made on first use. */
    private static final class Curves {
        static final float[] TO_LINEAR = new float[STEPS + 2];
        static final float[] FROM_LINEAR = new float[STEPS + 2];

        static {
            for (int i = 0; i < TO_LINEAR.length; i++) {
                TO_LINEAR[i] = Colour.toLinear((float) i / STEPS);
                FROM_LINEAR[i] = Colour.fromLinear((float) i / STEPS);
            }
        }
    }
}
