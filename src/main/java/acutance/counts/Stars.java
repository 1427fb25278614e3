package acutance.counts;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.model.NoiseModel;
import acutance.numeric.FloodFill;
import acutance.numeric.SkyLevel;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The points of light in a picture: stars, beads or lamps. Each is a picture of the PSF. */
public final class Stars {
    /** In a star field, nine tenths of the picture lie within this share of the way from the sky to the brightest star. */
    private static final double MOST_GROUND = 0.03;

    /** A point stands this many standard deviations of the noise above the sky. */
    private static final double LEAST_HEIGHT = 15;

    /** The sky under a point is taken within so many pixels. */
    private static final int SKY_REACH = 24;

    /** The usual width is read from so many of the brightest, and so many are stacked at most. */
    private static final int BRIGHTEST = 20;

    private static final int MOST_STACKED = 60;

    /** A point is a star if its width is within this factor of the usual. Knots and galaxies are wider. */
    private static final double SAME_WIDTH = 1.18;

    /** A star field has at least this many such stars among the brightest. */
    private static final int LEAST_STARS = 5;

    /** A narrower point is a hot pixel or a cosmic ray, and a wider one is no point. */
    private static final double LEAST_WIDTH = 1.45;

    private static final double MOST_WIDTH = 30;

    /**
     * @param x the centre of its upper half
     * @param width at half its height
     */
    record Point(double x, double y, double height, double width, boolean clipped) {
        double distance(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    private final Picture grey;
    private final NoiseCurve noise;
    private final double sigma;
    private final double full;
    private final float[] sky;

    /** Brightest first. */
    private final List<Point> points = new ArrayList<>();

    public Stars(Picture grey, NoiseCurve noise, Workers workers) {
        this.grey = grey;
        this.noise = noise;
        full = noise.full();
        sigma = Math.max(noise.ofSky(), 1e-5 * (peak(grey) - noise.level(0.5)) + 1e-9);
        sky = SkyLevel.of(grey, SKY_REACH, workers);
        float[] plane = grey.plane(0);
        List<Integer> peaks = IntStream.range(0, plane.length)
                .filter(at -> plane[at] - sky[at] > LEAST_HEIGHT * sigma && isPeak(at))
                .boxed()
                .sorted(Comparator.comparingDouble(at -> sky[at] - plane[at]))
                .limit(2000)
                .toList();
        BitSet taken = new BitSet();
        for (int peak : peaks) {
            measured(peak, taken).ifPresent(points::add);
        }
    }

    private static float peak(Picture grey) {
        float most = 0;
        for (float value : grey.plane(0)) {
            most = value > most ? value : most;
        }
        return most;
    }

    /** A quick test, which spares nearly every photograph the search. */
    public static boolean mayBeField(Picture grey, NoiseCurve noise) {
        double leastPeak = noise.level(0.5) + (noise.level(0.9) - noise.level(0.5)) / MOST_GROUND;
        return leastPeak < 1 && leastPeak < peak(grey);
    }

    private boolean isPeak(int at) {
        int x = at % grey.width();
        int y = at / grey.width();
        if (x < 2 || y < 2 || x + 2 >= grey.width() || y + 2 >= grey.height()) {
            return false;
        }
        float[] plane = grey.plane(0);
        for (int k = 0; k < 25; k++) {
            if (plane[at + (k / 5 - 2) * grey.width() + k % 5 - 2] > plane[at]) {
                return false;
            }
        }
        return true;
    }

    /** From the pixels around a peak that are above a quarter of its height. Empty if a brighter point has any of them. */
    private Optional<Point> measured(int peak, BitSet taken) {
        float[] plane = grey.plane(0);
        int width = grey.width();
        double height = plane[peak] - sky[peak];
        List<Integer> pixels = new ArrayList<>(List.of(peak));
        FloodFill flood = new FloodFill(width, grey.height());
        flood.taken().set(peak);
        if (!flood.grow(pixels, 1, at -> plane[at] - sky[peak] > height / 4, Integer.MAX_VALUE, (int)
                        (2 * MOST_WIDTH * MOST_WIDTH))
                || flood.taken().intersects(taken)) {
            return Optional.empty();
        }
        double area = 0;
        double x = 0;
        double y = 0;
        for (int at : pixels) {
            // The share falls evenly through the half height, so the area moves smoothly with the point.
            double share = Math.min(1, 2 * (plane[at] - sky[peak]) / height - 0.5);
            int row = at / width;
            area += share;
            x += share * (at % width);
            y += share * row;
        }
        pixels.forEach(taken::set);
        double diameter = 2 * Math.sqrt(area / Math.PI);
        return diameter < LEAST_WIDTH
                ? Optional.empty()
                : Optional.of(new Point(x / area, y / area, height, diameter, plane[peak] > 0.95 * full));
    }

    /** The unclipped points of the usual width, brightest first. */
    private List<Point> alike(int among) {
        List<Point> whole = points.stream().filter(point -> !point.clipped).toList();
        double[] widths = whole.stream()
                .limit(BRIGHTEST)
                .mapToDouble(Point::width)
                .sorted()
                .toArray();
        return whole.stream()
                .limit(among)
                .filter(point -> Math.abs(Math.log(point.width / widths[widths.length / 4])) < Math.log(SAME_WIDTH))
                .toList();
    }

    /** The noise of a star field; empty for any other picture. */
    public Optional<NoiseModel.Poisson> ofField() {
        return alike(BRIGHTEST).size() >= LEAST_STARS ? Optional.of(noise.ofStarField(sigma)) : Optional.empty();
    }

    /** From the lone stars, or from any if there are few. A kernel for each channel of a picture of the same place; none if there is no star. */
    public List<Kernel> stacked(Picture colours) {
        List<Point> inside = alike(points.size()).stream()
                .filter(point -> StarStack.fits(point, grey))
                .toList();
        List<Point> lone = inside.stream().filter(this::isLone).toList();
        List<Point> used =
                (lone.size() >= 3 ? lone : inside).stream().limit(MOST_STACKED).toList();
        return used.isEmpty() ? List.of() : StarStack.of(grey, colours, used);
    }

    private boolean isLone(Point star) {
        return points.stream()
                .noneMatch(other -> !other.equals(star)
                        && other.height > star.height / 20
                        && other.distance(star) < StarStack.reach(star) + other.width);
    }

    /** Likewise from the one point at or near a pixel. It is refused, with a message for users, if that cannot serve. */
    public List<Kernel> at(int x, int y, Picture colours) {
        Point clicked = new Point(x, y, 0, 0, false);
        Point star = points.stream()
                .filter(point -> point.distance(clicked) < 6 + point.width)
                .min(Comparator.comparingDouble(clicked::distance))
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no point of light at that place; choose a star or a bead that stands out"));
        if (star.clipped || !StarStack.fits(star, grey)) {
            throw new IllegalArgumentException(
                    star.clipped
                            ? "that point is burnt out; choose a fainter one"
                            : "that point is too near the edge; choose another");
        }
        return StarStack.of(grey, colours, List.of(star));
    }
}
