package acutance.sweep;

import org.jspecify.annotations.Nullable;

/** One colour channel of the problem, in the layout of {@link Grid}. */
final class Channel {
    final float[] x;

    /** r = d − Cx. */
    final float[] residual;

    /** z, towards which μ pulls x. Until one is given it is x itself, which pulls nowhere. */
    float[] anchor;

    /** x and r when they were last extrapolated from; null until then. */
    float @Nullable [][] earlier;

    Floor floor = Floor.ZERO;

    Channel(float[] x, float[] residual) {
        this.x = x;
        this.residual = residual;
        anchor = x;
    }
}
