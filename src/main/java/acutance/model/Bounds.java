package acutance.model;

/**
 * The box that x stays in, in the units that are solved. Wherever the ceiling is above white, x is also held up under saturated data.
 *
 * @param aboveSky whether x stays above the sky around it, so that a star cannot pay for a narrower peak with a dark ring
 */
public record Bounds(double ceiling, boolean aboveSky) {
    /** The paper's. */
    public static final Bounds UNIT = upTo(1);

    public static Bounds upTo(double ceiling) {
        return new Bounds(ceiling, false);
    }
}
