package acutance.estimate;

import org.jtransforms.fft.FloatFFT_1D;

/** The transform of a square of complex numbers, real and imaginary parts alternating. For one thread. */
final class Fourier {
    private final int size;
    // JTransforms' own two-dimensional transform starts threads that we could neither limit nor end.
    private final FloatFFT_1D line;
    private final float[] column;

    Fourier(int size) {
        this.size = size;
        line = new FloatFFT_1D(size);
        column = new float[2 * size];
    }

    void transform(float[] square) {
        for (int y = 0; y < size; y++) {
            line.complexForward(square, 2 * size * y);
        }
        for (int x = 0; x < size; x++) {
            transformColumn(square, x);
        }
    }

    private void transformColumn(float[] square, int x) {
        for (int y = 0; y < size; y++) {
            column[2 * y] = square[2 * (y * size + x)];
            column[2 * y + 1] = square[2 * (y * size + x) + 1];
        }
        line.complexForward(column);
        for (int y = 0; y < size; y++) {
            square[2 * (y * size + x)] = column[2 * y];
            square[2 * (y * size + x) + 1] = column[2 * y + 1];
        }
    }

    /** The squared magnitude of one entry. */
    static float power(float[] square, int index) {
        return square[2 * index] * square[2 * index] + square[2 * index + 1] * square[2 * index + 1];
    }
}
