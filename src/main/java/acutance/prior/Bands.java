package acutance.prior;

import acutance.blur.Kernel;
import acutance.blur.Wiener;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Fft;
import acutance.numeric.Planes;
import acutance.numeric.Spectrum;
import acutance.parallel.Workers;
import acutance.sweep.Fit;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a network is shown in place of the kernel. With K for the blur's transfer function and L for the squared gain of the gradient,
 * the filter wL / (|K|² + wL) keeps the frequencies that the blur hardly passes: there x is the prior's guess, or a wrong kernel's rings.
 * Wiener's filter K* / (|K|² + wL) turns the misfit into the detail, and the noise, that the prior left out.
 *
 * @param narrowStop x in the stop band of a small w
 * @param wideStop x in that of a larger one
 * @param lost the misfit through Wiener's filter, with the small w
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Bands(float[] narrowStop, float[] wideStop, float[] lost) {
    private static final float WIDE_OVER_NARROW = 8;

    /** The filters reach this far, or as far as the kernel is wide. */
    private static final int LEAST_REACH = 24;

    private static final int MOST_REACH = 96;

    /** Neighbouring blocks are blended over so many pixels, since a blur that varies gives each its own filters. */
    private static final int FEATHER = 16;

    /** By overlap-save, in blocks. Beyond its edges the picture is mirrored. */
    static Bands of(Picture grey, float[] misfit, Fit.Kernels kernels, double weight, Workers workers) {
        int width = grey.width();
        int height = grey.height();
        Kernel designed = kernels.near(0, 0);
        int reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, Math.max(designed.width(), designed.height())));
        int spare = 2 * reach + FEATHER;
        Fft fft = new Fft(blockSide(width, spare), blockSide(height, spare), workers);
        Bands bands = new Bands(new float[misfit.length], new float[misfit.length], new float[misfit.length]);
        float[][] sources = {grey.plane(0), grey.plane(0), misfit};
        float[][] targets = {bands.narrowStop, bands.wideStop, bands.lost};
        Spectrum[] filters = filters(designed, (float) weight, reach, fft);
        Spectrum source = fft.newSpectrum();
        Spectrum product = fft.newSpectrum();
        float[] block = fft.newPlane();
        for (int top = -FEATHER; top + FEATHER < height; top += fft.height() - spare) {
            for (int left = -FEATHER; left + FEATHER < width; left += fft.width() - spare) {
                Region core = new Region(0, 0, fft.width() - 2 * reach, fft.height() - 2 * reach);
                Kernel local = kernels.near(left + core.width() / 2, top + core.height() / 2);
                if (!local.equals(designed)) {
                    designed = local;
                    filters = filters(local, (float) weight, reach, fft);
                }
                float[] across = feather(left, core.width(), width);
                float[] down = feather(top, core.height(), height);
                for (int band = 0; band < targets.length; band++) {
                    if (band == 0 || sources[band] != sources[band - 1]) {
                        read(sources[band], width, left - reach, top - reach, block, fft.width());
                        fft.forward(block, source);
                    }
                    fft.inverse(multiplied(source, filters[band], product), block);
                    for (int y = Math.max(0, -top); y < Math.min(core.height(), height - top); y++) {
                        int from = (y + reach) * fft.width() + reach;
                        int into = (top + y) * width + left;
                        for (int x = Math.max(0, -left); x < Math.min(core.width(), width - left); x++) {
                            targets[band][into + x] += down[y] * across[x] * block[from + x];
                        }
                    }
                }
            }
        }
        return bands;
    }

    private static int blockSide(int length, int spare) {
        return Fft.sizeFor(Math.min(length + spare, 3 * spare));
    }

    /** A block's share of each of its pixels. The last block along a side has no neighbour to give way to. */
    private static float[] feather(int first, int count, int length) {
        float[] shares = new float[count];
        for (int i = 0; i < count; i++) {
            float fromEnd = first + count >= length ? FEATHER : count - i - 0.5f;
            shares[i] = Math.min(1, Math.min(i + 0.5f, fromEnd) / FEATHER);
        }
        return shares;
    }

    private static void read(float[] plane, int width, int left, int top, float[] block, int side) {
        int[] columns = IntStream.range(left, left + side)
                .map(x -> Planes.mirrored(x, width))
                .toArray();
        for (int y = 0; y < block.length / side; y++) {
            int row = Planes.mirrored(top + y, plane.length / width) * width;
            for (int x = 0; x < side; x++) {
                block[y * side + x] = plane[row + columns[x]];
            }
        }
    }

    private static Spectrum multiplied(Spectrum first, Spectrum second, Spectrum into) {
        for (int strip = 0; strip < into.strips(); strip++) {
            float[] a = first.real[strip];
            float[] b = first.imaginary[strip];
            float[] c = second.real[strip];
            float[] d = second.imaginary[strip];
            float[] real = into.real[strip];
            float[] imaginary = into.imaginary[strip];
            for (int i = 0; i < real.length; i++) {
                real[i] = a[i] * c[i] - b[i] * d[i];
                imaginary[i] = a[i] * d[i] + b[i] * c[i];
            }
        }
        return into;
    }

    private static Spectrum[] filters(Kernel kernel, float weight, int reach, Fft fft) {
        Spectrum narrow = fft.newSpectrum();
        Spectrum wide = fft.newSpectrum();
        Spectrum wiener = Wiener.transfer(kernel, fft);
        float[][] gradient = fft.gradientGain();
        for (int strip = 0; strip < wiener.strips(); strip++) {
            float[] real = wiener.real[strip];
            float[] imaginary = wiener.imaginary[strip];
            for (int i = 0; i < real.length; i++) {
                float power = real[i] * real[i] + imaginary[i] * imaginary[i];
                float damping = weight * gradient[strip][i] + Float.MIN_NORMAL;
                boolean kept = fft.down(strip, i) <= fft.height() / 2;
                narrow.real[strip][i] = kept ? damping / (power + damping) : 0;
                wide.real[strip][i] = kept ? damping / (power / WIDE_OVER_NARROW + damping) : 0;
                real[i] /= power + damping;
                imaginary[i] /= -(power + damping);
            }
        }
        return new Spectrum[] {
            cut(narrow, reach, true, fft), cut(wide, reach, true, fft), cut(wiener, reach, false, fft)
        };
    }

    /** Tapered to a reach, so that a block's result does not depend on where it lies. A high-pass filter stays one. */
    private static Spectrum cut(Spectrum filter, int reach, boolean highPass, Fft fft) {
        float[] whole = fft.inverse(filter, fft.newPlane());
        float[] taps = fft.newPlane();
        double[] window = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> Wiener.taper(i, reach))
                .toArray();
        double sum = 0;
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                int at = fft.wrapped(x, y);
                taps[at] = (float) (whole[at] * window[x + reach] * window[y + reach]);
                sum += taps[at];
            }
        }
        double excess = highPass ? sum / Math.pow(Arrays.stream(window).sum(), 2) : 0;
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                taps[fft.wrapped(x, y)] -= (float) (excess * window[x + reach] * window[y + reach]);
            }
        }
        return fft.forward(taps, filter);
    }
}
