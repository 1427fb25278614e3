package acutance.numeric;

import static acutance.numeric.FftLines.COUNT;

import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The transform of real planes of one size. It runs down the columns first, taking two real columns as one complex one,
 * and then along the rows of the half of the spectrum that is kept. The result is the same on any number of threads.
 */
public final class Fft {
    /** The columns that are transformed at once. */
    private static final int STEP = 2 * COUNT;

    /** Below this many pixels, handing work to another thread takes longer than doing it. */
    private static final int LEAST_SHARED = 50_000;

    private final int width;
    private final int height;
    private final FftLines lines;
    private final Workers workers;
    private final Queue<Scratch> idle = new ConcurrentLinkedQueue<>();

    private final class Scratch {
        final FftLines.Transform down = lines.of(height);
        final FftLines.Transform across = lines.of(width);
        final float[] real = new float[height * COUNT];
        final float[] imaginary = new float[height * COUNT];
    }

    /** For sizes that {@link #sizeFor} or {@link #evenSizeFor} gives. */
    public Fft(int width, int height, Workers workers) {
        this(width, height, FftLines.best(), workers);
    }

    /** For any even sizes, on one thread. Only those that {@link #evenSizeFor} gives are quick. */
    public static Fft ofAnySize(int width, int height) {
        boolean quick = evenSizeFor(width) == width && evenSizeFor(height) == height;
        return new Fft(width, height, quick ? FftLines.best() : new PlainFftLines(), Workers.of(1));
    }

    Fft(int width, int height, FftLines lines, Workers workers) {
        if (lines instanceof PlainFftLines
                ? (width | height) % 2 != 0
                : evenSizeFor(width) != width || evenSizeFor(height) != height) {
            throw new IllegalArgumentException(width + " x " + height + " is not a size that transforms quickly");
        }
        this.width = width;
        this.height = height;
        this.lines = lines;
        this.workers = width * height < LEAST_SHARED ? new Workers(1, workers.cancelled()) : workers;
    }

    /** The least size that holds so many pixels, and fills the vectors that transform it. */
    public static int sizeFor(int pixels) {
        return sizeFor(pixels, STEP);
    }

    /** The least that can be transformed at all. It is worth the idle lanes where three sides multiply. */
    public static int evenSizeFor(int pixels) {
        return sizeFor(pixels, 2);
    }

    private static int sizeFor(int pixels, int multiple) {
        for (int size = (pixels + multiple - 1) / multiple * multiple; ; size += multiple) {
            int rest = size / Integer.lowestOneBit(size);
            while (rest % 3 == 0) {
                rest /= 3;
            }
            if (rest == 1) {
                return size;
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** As many threads as a pass over one of these planes is worth. */
    public Workers workers() {
        return workers;
    }

    public float[] newPlane() {
        return new float[width * height];
    }

    public Spectrum newSpectrum() {
        return new Spectrum(height / 2 / COUNT + 1, blocks() * STEP * COUNT);
    }

    /** The frequency to the right of an entry of a {@link Spectrum}'s strip, in cycles a plane. */
    public int across(int entry) {
        return entry / COUNT;
    }

    /** The same downwards. It runs a little past half the height, and the spectrum is 0 there. */
    public int down(int strip, int entry) {
        return strip * COUNT + entry % COUNT;
    }

    private int blocks() {
        return (width + STEP - 1) / STEP;
    }

    /** The real part at u cycles a plane to the right and v downwards, for any u and v. */
    public float real(Spectrum spectrum, int u, int v) {
        return entry(spectrum.real, u, v);
    }

    /** Likewise the squared magnitude. */
    public float power(Spectrum spectrum, int u, int v) {
        float real = entry(spectrum.real, u, v);
        float imaginary = entry(spectrum.imaginary, u, v);
        return real * real + imaginary * imaginary;
    }

    /** Adds the squared magnitudes to an array that has a row for each v from 0 to half the height. */
    public void addPower(Spectrum spectrum, float[] powers) {
        for (int v = 0; v <= height / 2; v++) {
            float[] real = spectrum.real[v / COUNT];
            float[] imaginary = spectrum.imaginary[v / COUNT];
            for (int u = 0, at = v % COUNT; u < width; u++, at += COUNT) {
                powers[v * width + u] += real[at] * real[at] + imaginary[at] * imaginary[at];
            }
        }
    }

    /** In the half that is not kept, that of the opposite frequency, which is its conjugate. */
    private float entry(float[][] strips, int u, int v) {
        int sign = Math.floorMod(v, height) > height / 2 ? -1 : 1;
        int down = Math.floorMod(sign * v, height);
        return strips[down / COUNT][Math.floorMod(sign * u, width) * COUNT + down % COUNT];
    }

    /** Replaces real lines of one even length with the first halves of their transforms, real and imaginary parts alternating. */
    public static void transformEach(float[][] lines) {
        FloatFFT_1D library = new FloatFFT_1D(lines[0].length);
        Stream.of(lines).forEach(library::realForward);
    }

    /** Where a pixel lies in a plane that repeats in both directions. */
    public int wrapped(int x, int y) {
        return Math.floorMod(y, height) * width + Math.floorMod(x, width);
    }

    /** The squared gain of the forward differences, across and down together, laid out as a spectrum is. */
    public float[][] gradientGain() {
        float[][] gains = newSpectrum().real;
        double[] acrossGains = differenceGains(width);
        double[] downGains = differenceGains(height);
        for (int strip = 0; strip < gains.length; strip++) {
            for (int i = 0; i < gains[strip].length; i++) {
                gains[strip][i] = (float) (acrossGains[across(i)] + downGains[down(strip, i)]);
            }
        }
        return gains;
    }

    private static double[] differenceGains(int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> 2 - 2 * Math.cos(2 * Math.PI * i / size))
                .toArray();
    }

    /** Overwrites the spectrum, and returns it. */
    public Spectrum forward(float[] plane, Spectrum into) {
        forEach(blocks(), (scratch, block) -> {
            int first = Math.min(COUNT, width - block * STEP);
            int second = Math.min(COUNT, width - block * STEP - first);
            if (second < COUNT) {
                // What an earlier block left in the lanes that are not filled would spill over by rounding.
                Arrays.fill(scratch.imaginary, 0);
            }
            for (int y = 0, at = block * STEP; y < height; y++, at += width) {
                System.arraycopy(plane, at, scratch.real, y * COUNT, first);
                System.arraycopy(plane, at + first, scratch.imaginary, y * COUNT, second);
            }
            scratch.down.apply(scratch.real, scratch.imaginary);
            for (int v = 0; v <= height / 2; v++) {
                separate(scratch, v, into.real[v / COUNT], into.imaginary[v / COUNT], block * STEP * COUNT + v % COUNT);
            }
        });
        forEach(into.strips(), (scratch, strip) -> scratch.across.apply(into.real[strip], into.imaginary[strip]));
        return into;
    }

    /** Overwrites the plane, and returns it. The spectrum is used up. */
    public float[] inverse(Spectrum from, float[] plane) {
        forEach(from.strips(), (scratch, strip) -> scratch.across.apply(from.imaginary[strip], from.real[strip]));
        forEach(blocks(), (scratch, block) -> {
            int first = Math.min(COUNT, width - block * STEP);
            int second = Math.min(COUNT, width - block * STEP - first);
            for (int v = 0; v <= height / 2; v++) {
                combine(scratch, v, from.real[v / COUNT], from.imaginary[v / COUNT], block * STEP * COUNT + v % COUNT);
            }
            scratch.down.apply(scratch.imaginary, scratch.real);
            for (int y = 0, at = block * STEP; y < height; y++, at += width) {
                System.arraycopy(scratch.real, y * COUNT, plane, at, first);
                System.arraycopy(scratch.imaginary, y * COUNT, plane, at + first, second);
            }
        });
        return plane;
    }

    /** From Z = A + iB for real columns: A(v) = (Z(v) + Z(−v)*) / 2 and B(v) = (Z(v) − Z(−v)*) / 2i. */
    private void separate(Scratch z, int v, float[] real, float[] imaginary, int first) {
        int at = v * COUNT;
        int mirror = (v == 0 ? 0 : height - v) * COUNT;
        for (int lane = 0; lane < COUNT; lane++) {
            float re = 0.5f * z.real[at + lane];
            float im = 0.5f * z.imaginary[at + lane];
            float mirrorRe = 0.5f * z.real[mirror + lane];
            float mirrorIm = 0.5f * z.imaginary[mirror + lane];
            int a = first + lane * COUNT;
            real[a] = re + mirrorRe;
            imaginary[a] = im - mirrorIm;
            real[a + COUNT * COUNT] = im + mirrorIm;
            imaginary[a + COUNT * COUNT] = mirrorRe - re;
        }
    }

    /** The reverse of {@link #separate}, with the inverse transform's scale. */
    private void combine(Scratch z, int v, float[] real, float[] imaginary, int first) {
        int at = v * COUNT;
        int mirror = (v == 0 ? 0 : height - v) * COUNT;
        float scale = 1f / (width * height);
        for (int lane = 0; lane < COUNT; lane++) {
            int a = first + lane * COUNT;
            float aRe = scale * real[a];
            float aIm = scale * imaginary[a];
            float bRe = scale * real[a + COUNT * COUNT];
            float bIm = scale * imaginary[a + COUNT * COUNT];
            z.real[at + lane] = aRe - bIm;
            z.imaginary[at + lane] = aIm + bRe;
            z.real[mirror + lane] = aRe + bIm;
            z.imaginary[mirror + lane] = bRe - aIm;
        }
    }

    private void forEach(int count, ObjIntConsumer<Scratch> body) {
        workers.forEach(count, index -> {
            Scratch found = idle.poll();
            Scratch scratch = found == null ? new Scratch() : found;
            body.accept(scratch, index);
            idle.add(scratch);
        });
    }

    /** Hann's window. */
    public static float[] hann(int size) {
        float[] window = new float[size];
        for (int i = 0; i < size; i++) {
            window[i] = (float) Math.pow(Math.sin(Math.PI * (i + 0.5) / size), 2);
        }
        return window;
    }
}
