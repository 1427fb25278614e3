package acutance.blur;

import acutance.numeric.Fft;
import acutance.numeric.Spectrum;

/**
 * Wiener's filter, as a kernel. Away from the borders, the x that minimises ½‖Cx − d‖² + ½wΣ(xᵢ − xⱼ)² is d filtered by K* / (|K|² +
 * wL), where K is the blur's transfer function and L the squared gain of the gradient.
 */
public final class Wiener {
    /** Its reach over the blur's. That of a smooth blur has died away by then; that of a disk or a streak rings on. */
    private static final int REACH = 3;

    /** The share of the reach that is not tapered. */
    private static final double FLAT = 0.4;

    private Wiener() {}

    public static Kernel kernel(Kernel blur, double weight) {
        int reach = REACH * Math.max(2, Math.max(blur.width(), blur.height()) / 2);
        int side = 2 * reach + 1;
        int size = Fft.sizeFor(2 * Integer.highestOneBit(side));
        Fft fft = Fft.ofAnySize(size, size);
        Spectrum spectrum = Wiener.transfer(blur, fft);
        float[][] gradient = fft.gradientGain();
        for (int strip = 0; strip < spectrum.strips(); strip++) {
            float[] real = spectrum.real[strip];
            float[] imaginary = spectrum.imaginary[strip];
            for (int i = 0; i < real.length; i++) {
                float power = real[i] * real[i] + imaginary[i] * imaginary[i] + (float) weight * gradient[strip][i];
                real[i] /= power;
                imaginary[i] /= -power;
            }
        }
        float[] plane = fft.inverse(spectrum, fft.newPlane());
        double[] taps = new double[side * side];
        for (int at = 0; at < taps.length; at++) {
            int x = at % side - reach;
            int y = at / side - reach;
            taps[at] = plane[fft.wrapped(x, y)] * taper(x, reach) * taper(y, reach);
        }
        return new Kernel(side, side, taps);
    }

    /** Tukey's window. A plain cut would put ripples into the gain at low frequencies, where a picture has most of its power. */
    public static double taper(int offset, int reach) {
        double fallen = Math.max(0, (Math.abs(offset) / (reach + 1.0) - FLAT) / (1 - FLAT));
        return (1 + Math.cos(Math.PI * fallen)) / 2;
    }

    /** The transfer function of a kernel, with its middle at the origin. One that is wider than the plane wraps round. */
    public static Spectrum transfer(Kernel kernel, Fft fft) {
        float[] plane = fft.newPlane();
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < kernel.width(); i++) {
                plane[fft.wrapped(i - kernel.width() / 2, j - kernel.height() / 2)] += (float) kernel.tap(i, j);
            }
        }
        return fft.forward(plane, fft.newSpectrum());
    }
}
