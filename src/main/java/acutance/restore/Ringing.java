package acutance.restore;

import acutance.blind.Planes;
import acutance.fourier.Fft;
import acutance.fourier.Spectrum;
import acutance.image.Picture;

/** Measures ripples. An edge followed by its own opposite, always at the same distance, makes a dip in the gradient's autocorrelation. */
final class Ringing {
    /** The longest distance that is looked at. */
    private static final int REACH = 40;

    /** A gradient counts for at most so many times the usual one, so that one lamp cannot decide. */
    private static final float MOST_GRADIENT = 3;

    private Ringing() {}

    /** The deepest dip, as a share of the peak: under 0.1 in most scenes, and more in a fence or in print. */
    static double of(Picture grey) {
        int width = grey.width();
        Fft fft = Fft.forFew(Fft.sizeFor(width + REACH), Fft.sizeFor(grey.height() + REACH));
        float[] smooth = Planes.smoothed(grey, 1).plane(0);
        Spectrum power = fft.newSpectrum();
        for (int step : new int[] {1, width}) {
            Spectrum part = fft.forward(gradient(smooth, width, step, fft), fft.newSpectrum());
            for (int strip = 0; strip < part.strips(); strip++) {
                for (int i = 0; i < part.real[strip].length; i++) {
                    power.real[strip][i] += part.real[strip][i] * part.real[strip][i]
                            + part.imaginary[strip][i] * part.imaginary[strip][i];
                }
            }
        }
        float[] correlation = fft.inverse(power, fft.newPlane());
        float least = 0;
        for (int y = 0; y <= REACH; y++) {
            for (int x = -REACH; x <= REACH; x++) {
                least = Math.min(least, correlation[fft.wrapped(x, y)]);
            }
        }
        return -least / (correlation[0] + 1e-6);
    }

    private static float[] gradient(float[] values, int width, int step, Fft fft) {
        float[] plane = fft.newPlane();
        double squares = 0;
        for (int y = 1; y < values.length / width - 1; y++) {
            for (int x = 1; x < width - 1; x++) {
                float change = values[y * width + x + step] - values[y * width + x - step];
                plane[y * fft.width() + x] = change;
                squares += change * change;
            }
        }
        float most = MOST_GRADIENT * (float) Math.sqrt(squares / values.length);
        for (int i = 0; i < plane.length; i++) {
            plane[i] = Math.max(-most, Math.min(most, plane[i]));
        }
        return plane;
    }
}
