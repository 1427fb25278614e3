package acutance.sweep;

import org.jspecify.annotations.Nullable;

/** What is added to the data term, for all channels alike: ½Σ wₑ(xᵢ − xⱼ)² + ½μ‖x − z‖² + ½σ‖x‖². */
final class Penalty {
    /** The weight of each pixel's edge to the right and downwards; 0 where no unknown lies there. */
    final float[] right;

    final float[] down;
    float mu;

    /** Each pixel's own μ, in the place of {@link #mu}, which is then 1; null for none. */
    float @Nullable [] ownMu;

    float shift;

    /** The weight of an edge in colour, beside one in brightness: see {@link ChannelPrior}. */
    float colourStiffness = 1;

    /** The top of the box. */
    float ceiling = 1;

    Penalty(float[] right, float[] down) {
        this.right = right;
        this.down = down;
    }
}
