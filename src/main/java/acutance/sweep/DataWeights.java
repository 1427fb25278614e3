package acutance.sweep;

import acutance.model.NoiseModel;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * How a picture's values came about, as far as the weights need to know.
 *
 * @param linear whether x and d are light. Misfits and edges are then measured on the {@link Tone} curve
 * @param burnt a datum above this may be clipped, in the units of d
 * @param colourTrust the weight of a misfit in colour, beside one in brightness
 * @param colourStiffness the weight of an edge in colour, beside one in brightness
 * @param ignored the data that say nothing about the scene, in picture order
 * @param partlyBurnt those that say only "at least this bright" whatever their value: a brightness with one channel clipped
 * @param photons null where the noise is even
 */
public record DataWeights(
        boolean linear,
        double burnt,
        double colourTrust,
        double colourStiffness,
        BitSet ignored,
        BitSet partlyBurnt,
        NoiseModel.@Nullable Poisson photons) {
    public DataWeights(boolean linear, double burnt, double colourTrust, double colourStiffness, BitSet ignored) {
        this(linear, burnt, colourTrust, colourStiffness, ignored, new BitSet(), null);
    }

    /** The same for one tile's pixels. */
    public DataWeights forPixels(BitSet ignoredData, BitSet partlyBurntData) {
        return new DataWeights(linear, burnt, colourTrust, colourStiffness, ignoredData, partlyBurntData, photons);
    }

    /** A datum above this is surely clipped. Between the two, belief in it fades. */
    float surelyBurnt() {
        return (float) (burnt + 0.6 * ((photons == null ? 1 : photons.full()) - burnt));
    }
}
