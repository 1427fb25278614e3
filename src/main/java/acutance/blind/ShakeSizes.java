package acutance.blind;

/**
 * What is known of a shake's size before it is sought. A spread is the σ of a Gaussian that spreads light as far.
 *
 * @param across the most pixels across
 * @param leastSpread from this to the next, a kernel is no surprise
 */
public record ShakeSizes(double across, double leastSpread, double mostSpread) {

    /** A kernel that is three times too narrow or too wide needs a quarter more {@link KernelEvidence}. */
    private static final double WEIGHT = 0.2;

    static ShakeSizes upTo(double across) {
        return new ShakeSizes(across, 0, Double.POSITIVE_INFINITY);
    }

    ShakeSizes within(double most) {
        return new ShakeSizes(Math.min(across, most), leastSpread, mostSpread);
    }

    /** Odd. */
    int limit() {
        return ((int) across - 1) | 1;
    }

    /** The negative log of a prior, in the units of the evidence. */
    double surprise(double spread) {
        return WEIGHT * Math.pow(Math.log(Math.max(1, Math.max(leastSpread / spread, spread / mostSpread))), 2);
    }
}
