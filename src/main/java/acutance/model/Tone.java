package acutance.model;

/**
 * The curve u = √(x + a) on which light is compared. It is close to sRGB's, and photon noise is even on it. A difference
 * on it is a difference of light times a secant, u − u′ = (x − x′) / (u + u′), so a penalty on it is a weight on the light.
 */
public final class Tone {
    /** a: the light below which the sensor's own noise outweighs the photons'. */
    static final float DARK = 0.005f;

    private Tone() {}

    /** In place. */
    public static float[] fromLight(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Math.sqrt(Math.max(values[i], 0) + DARK);
        }
        return values;
    }

    /** In place. */
    public static void toLight(float[] values) {
        for (int i = 0; i < values.length; i++) {
            float tone = Math.max(values[i], 0);
            values[i] = tone * tone - DARK;
        }
    }

    /** into = 1 / (a + b), for two rows of tones. */
    public static void secants(float[] a, float[] b, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = 1 / (a[i] + b[i]);
        }
    }
}
