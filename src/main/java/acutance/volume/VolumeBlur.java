package acutance.volume;

import acutance.image.Region;
import acutance.numeric.DepthLines;
import acutance.numeric.Fft;
import acutance.numeric.Spectrum;
import acutance.parallel.Workers;
import java.util.Arrays;

/**
 * The blur H of a volume, by FFTs on a periodic grid. The grid holds the stack and all that lies within the PSF's reach of it, so inside the
 * stack H is a true convolution, and nothing wraps round.
 */
final class VolumeBlur {
    /** Fills or takes a plane of the grid. It is called from any thread, and the array is used again. */
    interface PlaneTask {
        void run(int z, float[] plane);
    }

    final int width;
    final int height;
    final int depth;

    /** Where the stack lies in each plane of the grid. */
    final Region frame;

    /** The grid's plane that is the stack's first. */
    final int first;

    private final Workers workers;
    private final Fft fft;
    private final Spectrum[] transfer;
    private final Spectrum[] blurred;
    private final Spectrum[] sharp;

    VolumeBlur(VolumePsf psf, Volume stack, Workers workers) {
        this.workers = workers;
        Volume taps = psf.taps();
        width = side(stack.width(), taps.width());
        height = side(stack.height(), taps.height());
        depth = side(stack.depth(), taps.depth());
        frame = stack.bounds().moved((taps.width() - 1) / 2, (taps.height() - 1) / 2);
        first = (taps.depth() - 1) / 2;
        fft = new Fft(width, height, Workers.of(1));
        transfer = spectra();
        blurred = spectra();
        sharp = spectra();
        forward(transfer, (z, plane) -> {
            Arrays.fill(plane, 0);
            int slice = (z + taps.depth() / 2) % depth;
            for (int y = 0; slice < taps.depth() && y < taps.height(); y++) {
                for (int x = 0; x < taps.width(); x++) {
                    plane[fft.wrapped(x - taps.width() / 2, y - taps.height() / 2)] =
                            taps.planes()[slice][y * taps.width() + x];
                }
            }
        });
        workers.forEachWith(transfer[0].strips(), () -> {
            DepthLines lines = new DepthLines(depth);
            return strip -> {
                for (int u = 0; u < width; u++) {
                    lines.forward(transfer, strip, u);
                    lines.store(transfer, strip, u);
                }
            };
        });
    }

    static int side(int stack, int psf) {
        return Fft.evenSizeFor(stack + psf - 1);
    }

    private Spectrum[] spectra() {
        Spectrum[] spectra = new Spectrum[depth];
        workers.forEach(depth, z -> spectra[z] = fft.newSpectrum());
        return spectra;
    }

    /** Finds the s that minimises ‖Hs − a‖² + ρ‖s − b‖², which is (H*a + ρb) / (|H|² + ρ) at each frequency, and hands over Hs and s. */
    void invert(PlaneTask a, PlaneTask b, float rho, PlaneTask takeBlurred, PlaneTask takeSharp) {
        forward(blurred, a);
        forward(sharp, b);
        workers.forEachWith(transfer[0].strips(), () -> {
            DepthLines h = new DepthLines(depth);
            DepthLines hs = new DepthLines(depth);
            DepthLines s = new DepthLines(depth);
            return strip -> {
                for (int u = 0; u < width; u++) {
                    h.load(transfer, strip, u);
                    hs.forward(blurred, strip, u);
                    s.forward(sharp, strip, u);
                    divide(h, hs, s, rho, 1f / depth);
                    hs.inverse(blurred, strip, u);
                    s.inverse(sharp, strip, u);
                }
            };
        });
        inverse(blurred, takeBlurred);
        inverse(sharp, takeSharp);
    }

    /** Short loops, since only those are compiled to vector code. */
    private static void divide(DepthLines h, DepthLines a, DepthLines b, float rho, float scale) {
        float[] re = h.real;
        float[] im = h.imaginary;
        quotient(re, im, a.real, a.imaginary, b.real, 1, rho, scale);
        quotient(re, im, a.imaginary, a.real, b.imaginary, -1, rho, scale);
        product(re, im, b.real, b.imaginary, a.real, -1);
        product(re, im, b.imaginary, b.real, a.imaginary, 1);
    }

    private static void quotient(
            float[] re, float[] im, float[] own, float[] other, float[] b, float sign, float rho, float scale) {
        for (int i = 0; i < b.length; i++) {
            b[i] = scale
                    * (re[i] * own[i] + sign * im[i] * other[i] + rho * b[i])
                    / (re[i] * re[i] + im[i] * im[i] + rho);
        }
    }

    private static void product(float[] re, float[] im, float[] own, float[] other, float[] into, float sign) {
        for (int i = 0; i < into.length; i++) {
            into[i] = re[i] * own[i] + sign * im[i] * other[i];
        }
    }

    private void forward(Spectrum[] into, PlaneTask source) {
        eachPlane((z, plane) -> {
            source.run(z, plane);
            fft.forward(plane, into[z]);
        });
    }

    private void inverse(Spectrum[] from, PlaneTask taker) {
        eachPlane((z, plane) -> taker.run(z, fft.inverse(from[z], plane)));
    }

    private void eachPlane(PlaneTask task) {
        workers.forEachWith(depth, () -> {
            float[] plane = fft.newPlane();
            return z -> task.run(z, plane);
        });
    }
}
