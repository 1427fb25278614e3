package acutance.blind;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.numeric.FloodFill;
import acutance.numeric.Planes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Reads a shake off the trails that small lamps drew. Each trail is the kernel itself, so where several thin, bright shapes are
 * alike, their mean is a guess that needs no edges. A night scene may have nothing else to go by.
 */
public final class Trails {
    /** Anything wider than twice this is the ground that trails lie on. */
    private static final int HALF_WIDTH = 6;

    /** A trail rises so far above its ground, in stored values, and ends where it falls to a share of its peak. */
    private static final float LEAST_HEIGHT = 0.2f;

    private static final float END = 0.3f;

    /** One that is pointed at may be fainter. */
    private static final float LEAST_PICKED_HEIGHT = 0.05f;

    /** A click is as good as the screen's pixels, and a trail as thick as the lens draws it: both grow with the picture. */
    private static final int SIDE_PER_HALF_WIDTH = 200;

    /** Its pixels lie at most this far apart. */
    private static final int GAP = 2;

    private static final int LEAST_SIZE = 9;
    private static final int MOST_TRAILS = 60;

    /** Two trails are alike above this correlation. */
    private static final double ALIKE = 0.72;

    /** Fewer that are alike may be chance. */
    private static final int LEAST_ALIKE = 5;

    private static final double LAMP_SIGMA = 1.5;
    private static final int THINNING_ROUNDS = 30;

    /** @param support how many trails agree, how closely, and how long they are: about 300 for twenty of 40 pixels */
    record Found(KernelEstimate kernel, double support) {}

    /** The same pixels, as heights in stored values and in light. */
    private record Trail(KernelEstimate shape, KernelEstimate light) {}

    /** A trail's correlation with another, at the best shift. */
    private record Match(Trail trail, int dx, int dy, double likeness) {}

    private record Group(List<Match> matches, double support) {}

    private final ToneCurve curve;
    private final int width;
    private final float[] grey;
    private final float[] ground;
    private final BitSet taken = new BitSet();

    private Trails(Picture picture, int halfWidth) {
        Picture brightness = Colour.gray(picture);
        curve = picture.toneCurve();
        width = picture.width();
        grey = brightness.plane(0);
        ground = Planes.opened(brightness, halfWidth).plane(0);
    }

    /**
     * From stored values: one kernel for each trail that others are like, the best supported first. A wide lamp makes a thick
     * trail, so the first is not always the truest. Each is at most {@code limit} across, and acts on light.
     */
    static List<Found> find(Picture picture, int limit, int most) {
        List<Trail> trails = new Trails(picture, HALF_WIDTH).all(limit);
        List<Group> groups = new ArrayList<>();
        for (Trail trail : trails) {
            List<Match> alike = trails.stream()
                    .map(other -> match(trail, other))
                    .filter(match -> match.likeness > ALIKE)
                    .toList();
            // Short shapes are alike by chance.
            double support =
                    (alike.stream().mapToDouble(match -> match.likeness - ALIKE).sum() - (1 - ALIKE))
                            * Math.pow(trail.shape.rmsRadius(), 2);
            if (alike.size() >= LEAST_ALIKE) {
                groups.add(new Group(alike, support));
            }
        }
        return groups.stream()
                .sorted(Comparator.comparingDouble(group -> -group.support))
                .limit(most)
                .map(group -> new Found(mean(group.matches, limit), group.support))
                .toList();
    }

    /**
     * The kernel that the one trail at or near a pixel shows; empty if there is none, or it does not end inside the picture.
     *
     * @param view gives a part of the picture, in stored values
     */
    public static Optional<Kernel> at(Region pixel, Region bounds, Function<Region, Picture> view) {
        int halfWidth = Math.max(HALF_WIDTH, Math.min(bounds.width(), bounds.height()) / SIDE_PER_HALF_WIDTH);
        int limit = (int) PsfKind.SHAKE.parameters().get(0).most();
        Region part = pixel.grown(limit, bounds);
        Trails trails = new Trails(view.apply(part), halfWidth);
        Region near = pixel.grown(halfWidth, part).moved(-part.x(), -part.y());
        return IntStream.range(0, near.width() * near.height())
                .mapToObj(i -> (near.y() + i / near.width()) * part.width() + near.x() + i % near.width())
                .max(Comparator.comparingDouble(trails::height))
                .filter(peak -> trails.height(peak) > LEAST_PICKED_HEIGHT)
                .flatMap(peak -> trails.grow(peak, limit))
                .map(trail -> trail.light.centred().kernel(Kernel.MAX_SIZE));
    }

    private static KernelEstimate mean(List<Match> matches, int limit) {
        Match own = Collections.max(matches, Comparator.comparingDouble(Match::likeness));
        KernelEstimate sum = own.trail.light.withMargin(2, limit);
        float[] taps = new float[sum.taps.length];
        for (Match match : matches) {
            for (int i = 0; i < taps.length; i++) {
                taps[i] += match.trail.light.at(sum.x(i) + match.dx, sum.y(i) + match.dy);
            }
        }
        return thinned(sum.withTaps(taps));
    }

    /** A trail is as thick as its lamp, and more where it burnt out. Richardson-Lucy takes a small lamp out of it. */
    static KernelEstimate thinned(KernelEstimate trail) {
        KernelEstimate thin = trail;
        KernelEstimate lamp = KernelEstimate.of(new Psf.Gaussian(LAMP_SIGMA).kernel());
        for (int round = 0; round < THINNING_ROUNDS; round++) {
            float[] ratios = thin.convolved(lamp).boxed(trail.left, trail.top, trail.width, trail.height).taps;
            for (int i = 0; i < ratios.length; i++) {
                ratios[i] = trail.taps[i] / (ratios[i] + 1e-9f);
            }
            float[] taps =
                    trail.withTaps(ratios).convolved(lamp).boxed(trail.left, trail.top, trail.width, trail.height).taps;
            for (int i = 0; i < taps.length; i++) {
                taps[i] *= thin.taps[i];
            }
            thin = trail.withTaps(taps);
        }
        return new Pruning(0.5, 0.06, 0.03).applied(thin).centred();
    }

    private static Match match(Trail trail, Trail other) {
        KernelEstimate a = trail.shape;
        KernelEstimate b = other.shape;
        Match best = new Match(other, 0, 0, 0);
        if (3 * Math.min(a.size(), b.size()) < 2 * Math.max(a.size(), b.size())) {
            return best;
        }
        double norms = Math.sqrt(product(a, a, 0, 0) * product(b, b, 0, 0));
        int x = (int) Math.round(b.centre()[0] - a.centre()[0]);
        int y = (int) Math.round(b.centre()[1] - a.centre()[1]);
        for (int k = 0; k < 49; k++) {
            double likeness = product(a, b, x + k % 7 - 3, y + k / 7 - 3) / norms;
            best = likeness > best.likeness ? new Match(other, x + k % 7 - 3, y + k / 7 - 3, likeness) : best;
        }
        return best;
    }

    private static double product(KernelEstimate a, KernelEstimate b, int dx, int dy) {
        double sum = 0;
        for (int i = 0; i < a.taps.length; i++) {
            sum += a.taps[i] > 0 ? a.taps[i] * b.at(a.x(i) + dx, a.y(i) + dy) : 0;
        }
        return sum;
    }

    /** The highest first. */
    private List<Trail> all(int limit) {
        List<Trail> trails = new ArrayList<>();
        List<Integer> peaks = IntStream.range(0, grey.length)
                .filter(at -> height(at) > LEAST_HEIGHT)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -height(at)))
                .toList();
        for (int peak : peaks) {
            if (!taken.get(peak) && trails.size() < MOST_TRAILS) {
                grow(peak, limit).ifPresent(trails::add);
            }
        }
        return trails;
    }

    private float height(int at) {
        return grey[at] - ground[at];
    }

    /** Empty if it is too small or too large, or runs into an earlier one. */
    private Optional<Trail> grow(int peak, int limit) {
        BitSet met = new BitSet();
        FloodFill own = new FloodFill(width, grey.length / width);
        List<Integer> pixels = own.from(peak, GAP, at -> {
            boolean bright = height(at) > END * height(peak);
            if (bright && taken.get(at)) {
                met.set(at);
            }
            return bright && !taken.get(at);
        });
        taken.or(own.taken());
        IntSummaryStatistics across = pixels.stream().mapToInt(at -> at % width).summaryStatistics();
        IntSummaryStatistics down = pixels.stream().mapToInt(at -> at / width).summaryStatistics();
        int columns = across.getMax() - across.getMin() + 1;
        int rows = down.getMax() - down.getMin() + 1;
        boolean whole = met.isEmpty()
                && own.box().contains(new Region(across.getMin(), down.getMin(), columns + GAP, rows + GAP))
                && Math.min(across.getMin(), down.getMin()) >= GAP;
        if (!whole || Math.max(columns, rows) < LEAST_SIZE || Math.max(columns, rows) > limit) {
            return Optional.empty();
        }
        KernelEstimate shape = new KernelEstimate(0, 0, columns, rows, new float[columns * rows]);
        float[] light = new float[shape.taps.length];
        for (int at : pixels) {
            int tap = (at / width - down.getMin()) * columns + at % width - across.getMin();
            shape.taps[tap] = height(at);
            light[tap] = curve.toLight(grey[at]) - curve.toLight(ground[at]);
        }
        return Optional.of(new Trail(shape.trimmed(), shape.withTaps(light).trimmed()));
    }
}
