package acutance.overlay;

import acutance.blur.Kernel;
import acutance.blur.Wiener;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.numeric.Fft;
import acutance.numeric.Spectrum;
import acutance.parallel.Workers;
import java.util.BitSet;

/** Measures the detail that a blur cannot have left: what remains of a picture after a Wiener filter's account of it. */
final class StopBand {
    /** The power is averaged over squares that reach this far. */
    private static final int REACH = 2;

    private StopBand() {}

    /** @param gain the squared gain of the kernel at which a frequency counts half */
    static float[] power(Picture grey, Kernel kernel, double gain, Workers workers) {
        int width = grey.width();
        int height = grey.height();
        Fft fft = new Fft(Fft.sizeFor(width + 2 * kernel.width()), Fft.sizeFor(height + 2 * kernel.height()), workers);
        Spectrum blur = Wiener.transfer(kernel, fft);

        float[] plane = fft.newPlane();
        BitSet margin = new BitSet();
        margin.set(0, plane.length);
        for (int y = 0; y < height; y++) {
            int at = fft.wrapped(kernel.width(), kernel.height() + y);
            System.arraycopy(grey.plane(0), y * width, plane, at, width);
            margin.clear(at, at + width);
        }
        Spectrum data = fft.forward(
                Holes.filled(new Picture(fft.width(), fft.height(), plane), margin)
                        .plane(0),
                fft.newSpectrum());
        for (int strip = 0; strip < data.strips(); strip++) {
            for (int i = 0; i < data.real[strip].length; i++) {
                float share = (float) (gain
                        / (gain
                                + blur.real[strip][i] * blur.real[strip][i]
                                + blur.imaginary[strip][i] * blur.imaginary[strip][i]));
                data.real[strip][i] *= share;
                data.imaginary[strip][i] *= share;
            }
        }
        fft.inverse(data, plane);
        float[] power = new float[width * height];
        workers.forEach(height, y -> {
            for (int j = -REACH; j <= REACH; j++) {
                int row = fft.wrapped(0, kernel.height() + y + j);
                for (int i = -REACH; i <= REACH; i++) {
                    for (int x = 0; x < width; x++) {
                        float value = plane[row + Math.max(0, Math.min(fft.width() - 1, kernel.width() + x + i))];
                        power[y * width + x] += value * value;
                    }
                }
            }
        });
        return power;
    }
}
