package acutance.blur;

import acutance.numeric.FloodFill;
import acutance.text.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A measured PSF as it comes from an instrument or another program: on a pedestal, or centred on a corner. One that is clean
 * is left exactly as it is. It is never changed.
 */
public final class PsfCleaner {
    /** A pedestal is worth removing if it holds this share of all the light. */
    private static final double LEAST_PEDESTAL = 0.02;

    /** The border of a pedestal is level to within this share of its height. That of a PSF's own wings falls towards the corners. */
    private static final double MOST_SAG = 0.1;

    /** Smaller ones have no room for a background. */
    private static final int LEAST_SIDE = 9;

    /** It is far off centre if its light lies this share of its size from the middle. */
    private static final double FAR = 0.2;

    private final int width;
    private final int height;
    private final double[] taps;
    private final List<String> notes;

    public PsfCleaner(int width, int height, double[] taps) {
        this(width, height, taps, List.of());
    }

    private PsfCleaner(int width, int height, double[] taps, List<String> notes) {
        this.width = width;
        this.height = height;
        this.taps = taps;
        this.notes = notes;
    }

    public Kernel kernel() {
        return new Kernel(width, height, taps);
    }

    /** What was done to it, and what is odd about it. */
    public List<String> notes() {
        return notes;
    }

    public PsfCleaner noting(String note) {
        return changed(width, height, taps, note);
    }

    private PsfCleaner changed(int newWidth, int newHeight, double[] others, String note) {
        return new PsfCleaner(
                newWidth,
                newHeight,
                others,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Its brightest 3 x 3 pixels, above its median. Of the slices of a stack, it is greatest in focus. */
    public double focus() {
        return Arrays.stream(smoothed(taps)).max().orElseThrow() - median(Arrays.stream(taps));
    }

    public PsfCleaner cleaned() {
        if (Math.min(width, height) < LEAST_SIDE) {
            return this;
        }
        PsfCleaner upright = isCornered() ? outOfCorners() : this;
        PsfCleaner spot = upright.pedestal().map(upright::off).orElse(upright);
        double[] centre = spot.centre(spot.taps);
        boolean far = Math.abs(centre[0]) > FAR * spot.width || Math.abs(centre[1]) > FAR * spot.height;
        return far
                ? spot.noting("the PSF lies " + Math.round(Math.hypot(centre[0], centre[1]))
                        + " pixels off centre, and moves the picture as far")
                : spot;
    }

    /** Whether light fills it to its border, with no symmetry. */
    public boolean isPhotograph() {
        double sum = Arrays.stream(taps).sum();
        double squares = Arrays.stream(taps).map(tap -> tap * tap).sum();
        double unlike = IntStream.range(0, taps.length)
                .mapToDouble(i -> Math.abs(taps[i] - taps[taps.length - 1 - i]))
                .sum();
        return Math.min(width, height) >= 48
                && sum * sum > 0.15 * taps.length * squares
                && unlike > 0.08 * sum
                && border().mapToDouble(i -> taps[i]).average().orElseThrow() > 0.2 * sum / taps.length;
    }

    /** As it is stored for an FFT, its peak is the first tap, and its light wraps round to the other corners. */
    public boolean isCornered() {
        double ground = median(Arrays.stream(taps));
        double peak = Arrays.stream(taps).max().orElseThrow() - ground;
        double wrapped = Math.max(taps[width - 1], taps[taps.length - width]) - ground;
        return Math.min(width, height) >= LEAST_SIDE
                && taps[0] - ground > 0.5 * peak
                && wrapped > 0.01 * peak
                && taps[height / 2 * width + width / 2] - ground < 0.05 * peak;
    }

    private PsfCleaner outOfCorners() {
        double[] shifted = new double[taps.length];
        for (int i = 0; i < taps.length; i++) {
            shifted[(i / width + height / 2) % height * width + (i % width + width / 2) % width] = taps[i];
        }
        return changed(width, height, shifted, "the PSF was centred on a corner, and has been recentred");
    }

    /**
     * A level background.
     *
     * @param noise its standard deviation
     * @param peak the tap around which the light is brightest
     * @param height of that light above the level
     */
    public record Pedestal(double level, double noise, int peak, double height) {
        public String note() {
            return "the PSF lay on a background of " + Numbers.format(100 * level / (level + height), 2)
                    + "% of its peak, which was taken off, and it has been recentred";
        }
    }

    /** Empty if there is none that is worth removing. */
    public Optional<Pedestal> pedestal() {
        if (Math.min(width, height) < LEAST_SIDE) {
            return Optional.empty();
        }
        double level = median(border().mapToDouble(i -> taps[i]));
        double noise = 1.48 * median(border().mapToDouble(i -> Math.abs(taps[i] - level)));
        double sag = median(border().filter(i -> !isNearCorner(i)).mapToDouble(i -> taps[i]))
                - median(border().filter(this::isNearCorner).mapToDouble(i -> taps[i]));
        double[] smooth = smoothed(Arrays.stream(taps).map(tap -> tap - level).toArray());
        double peak = Arrays.stream(smooth).max().orElseThrow();
        boolean stands = peak > 10 * noise && peak > 0.05 * level;
        return level * taps.length > LEAST_PEDESTAL * Arrays.stream(taps).sum()
                        && stands
                        && Math.abs(sag) < MOST_SAG * level + noise
                ? Optional.of(new Pedestal(
                        level,
                        noise,
                        IntStream.range(0, taps.length)
                                .filter(i -> smooth[i] == peak)
                                .findFirst()
                                .orElseThrow(),
                        peak))
                : Optional.empty();
    }

    private PsfCleaner off(Pedestal pedestal) {
        double[] above = Arrays.stream(taps).map(tap -> tap - pedestal.level).toArray();
        double[] smooth = smoothed(above);
        // The mean of nine has a third of the noise.
        BitSet spot = around(pedestal.peak, i -> smooth[i] > pedestal.noise * 2 / 3);
        for (int i = 0; i < above.length; i++) {
            above[i] = spot.get(i) ? Math.max(0, above[i]) : 0;
        }
        return centred(above, spot, pedestal.note());
    }

    /** In the least box whose middle is the centre of its light. */
    private PsfCleaner centred(double[] light, BitSet spot, String note) {
        double[] centre = centre(light);
        int x = width / 2 + (int) Math.round(centre[0]);
        int y = height / 2 + (int) Math.round(centre[1]);
        int reachX = spot.stream().map(i -> Math.abs(i % width - x)).max().orElseThrow();
        int reachY = spot.stream().map(i -> Math.abs(i / width - y)).max().orElseThrow();
        double[] box = new double[(2 * reachX + 1) * (2 * reachY + 1)];
        spot.stream()
                .forEach(i -> box[(i / width - y + reachY) * (2 * reachX + 1) + i % width - x + reachX] = light[i]);
        return changed(2 * reachX + 1, 2 * reachY + 1, box, note);
    }

    /** The centre of its light, from the middle tap. */
    private double[] centre(double[] light) {
        double sum = Arrays.stream(light).sum();
        double[] centre = new double[2];
        for (int i = 0; i < light.length; i++) {
            int x = i % width - width / 2;
            int y = i / width - height / 2;
            centre[0] += light[i] * x / sum;
            centre[1] += light[i] * y / sum;
        }
        return centre;
    }

    private BitSet around(int start, IntPredicate belongs) {
        FloodFill flood = new FloodFill(width, height);
        flood.from(start, 1, belongs);
        return flood.taken();
    }

    /** With the tap itself. */
    private IntStream neighbours(int at) {
        return IntStream.range(0, 9)
                .filter(k -> Math.floorDiv(at % width + k % 3 - 1, width) == 0)
                .map(k -> at + (k / 3 - 1) * width + k % 3 - 1)
                .filter(i -> i >= 0 && i < taps.length);
    }

    private double[] smoothed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(at ->
                        neighbours(at).mapToDouble(i -> values[i]).average().orElseThrow())
                .toArray();
    }

    private IntStream border() {
        return IntStream.range(0, taps.length)
                .filter(i -> i < width || i >= taps.length - width || i % width == 0 || i % width == width - 1);
    }

    private boolean isNearCorner(int at) {
        return Math.abs(at % width - width / 2) > width / 4 && Math.abs(at / width - height / 2) > height / 4;
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
