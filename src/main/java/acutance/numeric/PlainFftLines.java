package acutance.numeric;

import org.jtransforms.fft.FloatFFT_1D;

/** A line at a time, by JTransforms: the definition, and the fallback where Java has no vectors. */
final class PlainFftLines extends FftLines {
    @Override
    Transform of(int length) {
        FloatFFT_1D library = new FloatFFT_1D(length);
        float[] line = new float[2 * length];
        return (real, imaginary) -> {
            for (int lane = 0; lane < COUNT; lane++) {
                for (int i = 0; i < length; i++) {
                    line[2 * i] = real[i * COUNT + lane];
                    line[2 * i + 1] = imaginary[i * COUNT + lane];
                }
                library.complexForward(line);
                for (int i = 0; i < length; i++) {
                    real[i * COUNT + lane] = line[2 * i];
                    imaginary[i * COUNT + lane] = line[2 * i + 1];
                }
            }
        };
    }
}
