package acutance.numeric;

/**
 * Transforms {@link #COUNT} lines of complex numbers at once. Entry i of line l is at {@code i * COUNT + l}, so the lines
 * fill the lanes of a vector and never mix. {@link PlainFftLines} is the definition.
 */
abstract class FftLines {
    static final int COUNT = Simd.UNIT;

    static FftLines best() {
        return VectorSupport.choose("acutance.numeric.VectorFftLines", FftLines.class, new PlainFftLines());
    }

    /** For one thread and one length. */
    interface Transform {
        /** Xₖ = Σⱼ xⱼ·exp(−2πi·jk / length), in place. With the two arrays swapped, it is the unscaled inverse. */
        void apply(float[] real, float[] imaginary);
    }

    /** The length has no prime factor but 2 and 3. */
    abstract Transform of(int length);
}
