package acutance.numeric;

import java.util.Arrays;

/**
 * Half of a real plane's spectrum; the other half is its mirror image. It is stored in strips, and {@link Fft#across} and
 * {@link Fft#down} give each entry's frequency.
 */
public final class Spectrum {
    public final float[][] real;
    public final float[][] imaginary;

    Spectrum(int strips, int length) {
        real = new float[strips][length];
        imaginary = new float[strips][length];
    }

    /** Returns itself. */
    public Spectrum clear() {
        for (int strip = 0; strip < strips(); strip++) {
            Arrays.fill(real[strip], 0);
            Arrays.fill(imaginary[strip], 0);
        }
        return this;
    }

    public void copy(Spectrum from) {
        for (int strip = 0; strip < strips(); strip++) {
            System.arraycopy(from.real[strip], 0, real[strip], 0, real[strip].length);
            System.arraycopy(from.imaginary[strip], 0, imaginary[strip], 0, real[strip].length);
        }
    }

    public int strips() {
        return real.length;
    }
}
