package acutance.sweep;

/** Arithmetic on whole rows. Java vectorises a loop by itself if its arrays share one index, as these do. */
final class Lines {
    private Lines() {}

    static void subtract(float[] a, float[] b, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = a[i] - b[i];
        }
    }

    static void multiply(float[] a, float[] b, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = a[i] * b[i];
        }
    }

    static void scale(float[] values, float factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** In place, for a divisor that is 0 only where the value is. */
    static void divide(float[] values, float[] divisors) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisors[i] + Float.MIN_NORMAL;
        }
    }

    static void limit(float[] values, float most) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(values[i], most);
        }
    }

    static void least(float[] values, float[] others) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(values[i], others[i]);
        }
    }
}
