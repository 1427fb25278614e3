package acutance.image;

/** Takes whole pictures between sRGB values and linear light, by tables that are fine enough to keep 16 bits. */
public final class Light {
    private static final int STEPS = 1 << 16;
    private static final float[] TO_LINEAR = new float[STEPS + 2];
    private static final float[] FROM_LINEAR = new float[STEPS + 2];

    static {
        for (int i = 0; i < TO_LINEAR.length; i++) {
            TO_LINEAR[i] = Colour.toLinear((float) i / STEPS);
            FROM_LINEAR[i] = Colour.fromLinear((float) i / STEPS);
        }
    }

    private Light() {}

    public static Picture fromStored(Picture stored) {
        return stored.mapPlanes(plane -> lookUp(TO_LINEAR, plane, new float[plane.length]));
    }

    /** In place. */
    public static void fromStored(float[] values) {
        lookUp(TO_LINEAR, values, values);
    }

    /** In place. Clips at white. */
    public static void toStored(float[] values) {
        lookUp(FROM_LINEAR, values, values);
    }

    /** Clips at white. Overwrites its argument. */
    public static Picture toStored(Picture light) {
        return light.mapPlanes(plane -> lookUp(FROM_LINEAR, plane, plane));
    }

    private static float[] lookUp(float[] curve, float[] from, float[] into) {
        for (int i = 0; i < from.length; i++) {
            // Not Math.min and Math.max, whose care for NaN and −0 doubles the time.
            float value = from[i] < 1 ? from[i] : 1;
            float position = (value > 0 ? value : 0) * STEPS;
            int below = (int) position;
            into[i] = curve[below] + (position - below) * (curve[below + 1] - curve[below]);
        }
        return into;
    }
}
