package acutance.model;

/**
 * The box that x stays in, in the units that are solved. Wherever the ceiling is above white, x is also held up under saturated data.
 *
 * @param brightestEdge light above this is smoothed as if it had no edges
 */
public record Bounds(double ceiling, Lower lower, double brightestEdge) {
    /** The paper's. */
    public static final Bounds UNIT = upTo(1);

    /** What the bottom of the box follows. */
    public enum Lower {
        ZERO,

        /** The sky around each place, so that a star cannot pay for a narrower peak with a dark ring. */
        SKY,

        /** The dark ground beside lamps, which a rough kernel's errors would otherwise drive to black. */
        GROUND
    }

    public static Bounds upTo(double ceiling) {
        return new Bounds(ceiling, Lower.ZERO, Double.POSITIVE_INFINITY);
    }
}
