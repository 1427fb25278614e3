package acutance.numeric;

/** Arithmetic on whole rows. Java vectorises a loop by itself if its arrays share one index, as these do. */
public final class RowLoops {
    private RowLoops() {}

    public static void subtract(float[] a, float[] b, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = a[i] - b[i];
        }
    }

    public static void multiply(float[] a, float[] b, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = a[i] * b[i];
        }
    }

    public static void scale(float[] values, float factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** In place, for a divisor that is 0 only where the value is. */
    public static void divide(float[] values, float[] divisors) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisors[i] + Float.MIN_NORMAL;
        }
    }

    public static void limit(float[] values, float most) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(values[i], most);
        }
    }

    /** To within so much of 0. */
    public static void bound(float[] values, float most) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(-most, Math.min(values[i], most));
        }
    }

    public static void least(float[] values, float[] others) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(values[i], others[i]);
        }
    }
}
