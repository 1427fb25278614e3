package acutance.sweep;

/** One pass of projected SOR over a channel. */
interface Sweep {
    /**
     * Relaxes every unknown once, keeps the residual true, and leaves each pixel's change in {@code steps} and the residual
     * as it was in {@code oldResidual}.
     *
     * @param number which sweep this is; it seeds the order
     * @return V(x⁺) − V(x), where the data have no weights
     */
    double run(Quadratic problem, double omega, int number, float[] steps, float[] oldResidual);
}
