package acutance.numeric;

/** A float at a time: the definition, and the fallback where Java has no vectors. */
final class ScalarLatentLoops implements LatentLoops {
    @Override
    public void addScaled(float[] target, int at, float[] source, int from, float scale, int length) {
        for (int i = 0; i < length; i++) {
            target[at + i] += scale * source[from + i];
        }
    }

    @Override
    public void keepEdges(
            float[] row, float[] plane, int below, float least, float softness, float[] across, float[] down) {
        for (int i = 0; i < down.length; i++) {
            float right = row[i + 1] - row[i];
            float lower = plane[below + i] - row[i];
            float square = right * right + lower * lower;
            float factor = square < least ? 0 : 1 - softness * least / square;
            across[i + 1] = right * factor;
            down[i] = lower * factor;
        }
    }

    @Override
    public void transposedGradient(float[] across, float[] down, float[] above, float[] target, int at) {
        for (int i = 0; i < down.length; i++) {
            target[at + i] = across[i] - across[i + 1] + above[i] - down[i];
        }
    }

    @Override
    public void deconvolve(Spectrum v, Spectrum kernel, Spectrum data, float[] gradientGain, float beta, int strip) {
        for (int i = 0; i < gradientGain.length; i++) {
            float kRe = kernel.real[strip][i];
            float kIm = kernel.imaginary[strip][i];
            float yRe = data.real[strip][i];
            float yIm = data.imaginary[strip][i];
            float gain = 1 / (kRe * kRe + kIm * kIm + gradientGain[i] * beta);
            v.real[strip][i] = (kRe * yRe + kIm * yIm + v.real[strip][i] * beta) * gain;
            v.imaginary[strip][i] = (kRe * yIm - kIm * yRe + v.imaginary[strip][i] * beta) * gain;
        }
    }

    @Override
    public void addProduct(Spectrum sum, Spectrum a, float sign, Spectrum b, int strip) {
        for (int i = 0; i < sum.real[strip].length; i++) {
            float aRe = a.real[strip][i];
            float aIm = a.imaginary[strip][i] * sign;
            sum.real[strip][i] += aRe * b.real[strip][i] - aIm * b.imaginary[strip][i];
            sum.imaginary[strip][i] += aRe * b.imaginary[strip][i] + aIm * b.real[strip][i];
        }
    }
}
