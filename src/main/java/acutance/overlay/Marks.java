package acutance.overlay;

import acutance.blur.Kernel;
import acutance.blur.Reduction;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.FloodFill;
import acutance.numeric.Planes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds what is sharper than a blur allows, in any colour: dust, a scratch, lettering, a hot pixel. A blurred edge of full contrast has
 * a second difference of at most the steepest step in the kernel's line spread function. The burnt-out trail of a lamp is found too, since
 * its contrast is far more than full: see {@link Footprint}.
 *
 * <p>As in Canny's hysteresis, a mark starts at a pixel that is well over the limit, and takes in the connected ones that are nearly so.
 */
final class Marks {
    /** A pixel that stands out from its neighbours: brighter if the sign is 1, and darker if −1. */
    record Tip(int at, int channel, int sign, float excess) {}

    /** Its pixels are in picture order. */
    record Mark(List<Integer> pixels, List<Tip> tips) {}

    /** Across, down, and the two diagonals. */
    private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};

    /** The limit allows for noise: at least this, and a multiple of what nine pixels in ten stay under. */
    private static final float LEAST_SHARPNESS = 0.04f;

    private static final float OVER_USUAL = 2.2f;

    /** Photon noise is larger in a bright patch, so a start must also be so many times as sharp as the median within this reach. */
    private static final float OVER_NEARBY = 4;

    private static final int NEARBY = 5;

    /** The share of the limit down to which a mark grows, and the gaps that it crosses. */
    private static final float NEARLY = 0.7f;

    private static final int GAP = 2;

    /** The inside of a thick mark is as even as this, and has at most so many pixels for each of its outline's. */
    private static final float EVEN = 0.04f;

    private static final int MOST_INSIDE = 3;

    private final Picture picture;
    private final Region inner;
    private final int width;
    private final float[] limits = new float[DIRECTIONS.length];
    private final BitSet taken = new BitSet();

    private Marks(Picture picture, Region inner, double[] allowed) {
        this.picture = picture;
        this.inner = inner;
        width = picture.width();
        Arrays.fill(limits, 1);
        SplittableRandom random = new SplittableRandom(1);
        float[] usual = new float[4000];
        for (int i = 0; i < usual.length; i++) {
            usual[i] = sharpest((inner.y() + random.nextInt(inner.height())) * width
                            + inner.x()
                            + random.nextInt(inner.width()))
                    .excess;
        }
        float noise = Math.max(LEAST_SHARPNESS, OVER_USUAL * Planes.quantile(usual, 0.9));
        for (int way = 0; way < limits.length; way++) {
            limits[way] = noise + (float) allowed[way];
        }
    }

    /** The second differences that a kernel allows, in each direction. */
    static double[] allowedBy(Kernel kernel) {
        return Arrays.stream(DIRECTIONS)
                .mapToDouble(way -> {
                    double[] spread = Reduction.projection(kernel, way[0], way[1]);
                    int step = way[0] * way[0] + way[1] * way[1];
                    IntToDoubleFunction at = i -> i < 0 || i >= spread.length ? 0 : spread[i];
                    IntToDoubleFunction rise = i -> at.applyAsDouble(i) + (step - 1) * at.applyAsDouble(i + 1);
                    return IntStream.range(-2 * step, spread.length)
                            .mapToDouble(i -> Math.abs(rise.applyAsDouble(i + step) - rise.applyAsDouble(i)))
                            .max()
                            .orElseThrow();
                })
                .toArray();
    }

    /** @param where a mark may start */
    static List<Mark> find(Picture picture, Region area, double[] allowed, IntPredicate where) {
        if (area.width() < 16 || area.height() < 16) {
            return List.of();
        }
        Region inner = new Region(area.x() + 1, area.y() + 1, area.width() - 2, area.height() - 2);
        return new Marks(picture, inner, allowed).all(where);
    }

    private List<Mark> all(IntPredicate where) {
        List<Mark> marks = new ArrayList<>();
        for (int channel = 0; channel < picture.channels(); channel++) {
            for (int y = inner.y(); y < inner.y() + inner.height(); y++) {
                int end = y * width + inner.x() + inner.width();
                for (int at = nextSharp(channel, end - inner.width(), end);
                        at < end;
                        at = nextSharp(channel, at + 1, end)) {
                    if (!taken.get(at) && where.test(at) && standsOut(at)) {
                        marks.add(grow(at));
                    }
                }
            }
        }
        return marks;
    }

    /** The one loop that sees every pixel. */
    private int nextSharp(int channel, int from, int end) {
        float[] plane = picture.plane(channel);
        int at = from;
        while (at < end
                && Math.abs(2 * plane[at] - plane[at - 1] - plane[at + 1]) <= limits[0]
                && Math.abs(2 * plane[at] - plane[at - width] - plane[at + width]) <= limits[1]) {
            at++;
        }
        return at;
    }

    private boolean standsOut(int at) {
        Region around = new Region(at % width, at / width, 1, 1).grown(NEARBY, inner);
        float share = sharpest(at).excess / OVER_NEARBY;
        int under = 0;
        for (int y = around.y(); y < around.y() + around.height(); y += 2) {
            for (int x = around.x(); x < around.x() + around.width(); x += 2) {
                under += sharpest(y * width + x).excess < share ? 1 : -1;
            }
        }
        return under > 0;
    }

    /** In the channel and the direction where the second difference is the largest multiple of its limit. */
    private Tip sharpest(int at) {
        float most = 0;
        int where = 0;
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] plane = picture.plane(channel);
            for (int way = 0; way < limits.length; way++) {
                int step = DIRECTIONS[way][0] + DIRECTIONS[way][1] * width;
                float excess = (2 * plane[at] - plane[at - step] - plane[at + step]) / limits[way];
                where = Math.abs(excess) > Math.abs(most) ? channel : where;
                most = Math.abs(excess) > Math.abs(most) ? excess : most;
            }
        }
        return new Tip(at, where, most < 0 ? -1 : 1, Math.abs(most));
    }

    private Mark grow(int start) {
        FloodFill flood = new FloodFill(inner, width, taken);
        List<Integer> pixels = flood.from(start, GAP, at -> sharpest(at).excess > NEARLY);
        List<Tip> tips = pixels.stream()
                .map(this::sharpest)
                .filter(tip -> tip.excess >= 1 || tip.at == start)
                .toList();
        int purest = Collections.max(tips, Comparator.comparingDouble(Tip::excess)).at;
        int outline = pixels.size();
        if (!flood.grow(pixels, 1, at -> isAlike(at, purest), Integer.MAX_VALUE, (1 + MOST_INSIDE) * outline)) {
            // It ran out into a sky or a page of the same colour.
            List<Integer> beyond = pixels.subList(outline, pixels.size());
            beyond.forEach(taken::clear);
            beyond.clear();
        }
        return new Mark(pixels, tips);
    }

    private boolean isAlike(int at, int other) {
        for (int channel = 0; channel < picture.channels(); channel++) {
            if (Math.abs(picture.plane(channel)[at] - picture.plane(channel)[other]) > EVEN) {
                return false;
            }
        }
        return true;
    }
}
