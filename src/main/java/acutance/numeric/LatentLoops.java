package acutance.numeric;

/** The search's arithmetic on rows of floats. {@link ScalarLatentLoops} is the version to read. */
public interface LatentLoops {
    LatentLoops BEST =
            VectorSupport.choose("acutance.numeric.VectorLatentLoops", LatentLoops.class, new ScalarLatentLoops());

    /** target[at + i] += scale · source[from + i], for any length. The other methods take multiples of 16. */
    void addScaled(float[] target, int at, float[] source, int from, float scale, int length);

    /**
     * The gradient g of a row, set to 0 where |g|² &lt; least, and elsewhere times 1 − softness · least / |g|².
     *
     * @param row one longer than {@code down}
     * @param across gets entry i at i + 1
     */
    void keepEdges(float[] row, float[] plane, int below, float least, float softness, float[] across, float[] down);

    /** target[at + i] = across[i] − across[i + 1] + above[i] − down[i]: the transpose of the gradient. */
    void transposedGradient(float[] across, float[] down, float[] above, float[] target, int at);

    /** In one strip, V ← (K*·Y + β·V) / (|K|² + β·D), which is the X that minimises |KX − Y|² + β|∇X − u|² for V = ∇ᵀu. */
    void deconvolve(Spectrum v, Spectrum kernel, Spectrum data, float[] gradientGain, float beta, int strip);

    /** In one strip, sum += A·B, where A is conjugated if {@code sign} is −1. */
    void addProduct(Spectrum sum, Spectrum a, float sign, Spectrum b, int strip);
}
