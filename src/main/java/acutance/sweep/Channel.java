package acutance.sweep;

import org.jspecify.annotations.Nullable;

/** One colour channel of the problem, in the layout of {@link Grid}. */
final class Channel {
    /** d, in picture order. It is the caller's own array, so keeping it costs nothing. */
    final float[] data;

    final float[] x;

    /** r = d − Cx. */
    final float[] residual;

    /** z, towards which μ pulls x. Until one is given it is x itself, which pulls nowhere. */
    float[] anchor;

    /** x when it was last extrapolated from; null until then. */
    float @Nullable [] earlier;

    Channel(Grid grid, float[] data) {
        this.data = data;
        x = grid.newPlane();
        residual = grid.newPlane();

        anchor = x;
    }
}
