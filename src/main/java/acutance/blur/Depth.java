package acutance.blur;

import acutance.image.Region;
import acutance.text.Numbers;
import java.util.List;

/**
 * Missed focus that differs from place to place, as a scene's depth does: a lens's radius at each node of a square grid.
 *
 * @param left the first node's position, like {@code top}
 * @param radii in pixels, row by row; 0 where it is sharp
 */
public record Depth(double left, double top, double spacing, int columns, List<Double> radii) implements BlurField {
    /** Along the picture's longer side. */
    public static final int MOST_CELLS = 48;

    private static final double MOST_RADIUS = 200;

    /** Radii are rounded to powers of this, so that few kernels serve all nodes. */
    private static final double STEP = 1.04;

    /** The rim's softness over the radius. No radius that is read off a picture is exact, and a soft rim forgives that. */
    private static final double SOFTNESS = 0.15;

    /** See {@link PsfKind#modelError}. Each radius is read from a few edges, and may be a fifth out. */
    public static final double MODEL_ERROR = 0.02;

    public Depth {
        radii = List.copyOf(radii);
        if (columns < 1 || radii.isEmpty() || radii.size() % columns != 0) {
            throw new IllegalArgumentException("a depth needs whole rows of radii");
        }
        if (!(spacing > 0) || !Double.isFinite(left + top + spacing)) {
            throw new IllegalArgumentException("a depth needs a finite place, and a spacing above 0");
        }
        if (!radii.stream().allMatch(radius -> radius >= 0 && radius <= MOST_RADIUS)) {
            throw new IllegalArgumentException(
                    "a depth's radii must lie between 0 and " + (int) MOST_RADIUS + " pixels");
        }
    }

    /** That of the lens which spreads light as far as a Gaussian of this σ does. */
    public static double radius(double sigma) {
        double radius = sigma / Math.hypot(0.5, SOFTNESS);
        return Math.min(MOST_RADIUS, Numbers.round(Math.pow(STEP, Math.rint(Math.log(radius) / Math.log(STEP))), 3));
    }

    private static Psf lens(double radius) {
        return PsfKind.LENS.make(Math.max(Parameter.LEAST_SIZE, radius), 1, Numbers.round(SOFTNESS * radius, 3));
    }

    /** That of the nearest node. */
    double radiusAt(double x, double y) {
        return radii.get(nearest(y - top, radii.size() / columns) * columns + nearest(x - left, columns));
    }

    private int nearest(double distance, int count) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(distance / spacing)));
    }

    static Kernel kernel(double radius) {
        return Reduction.pruned(lens(radius).kernel(), Softening.NEGLIGIBLE);
    }

    @Override
    public Kernel at(double x, double y) {
        return kernel(radiusAt(x, y));
    }

    @Override
    public Psf atMiddle() {
        return lens(radiusAt(0, 0));
    }

    /** The blur of the median radius. */
    public Psf typical() {
        return lens(quantile(0.5));
    }

    private double quantile(double share) {
        return radii.stream().sorted().toList().get((int) (share * radii.size()));
    }

    @Override
    public Depth turned() {
        return this;
    }

    @Override
    public Depth within(double x, double y, double scale) {
        return new Depth((left - x) / scale, (top - y) / scale, spacing / scale, columns, radii);
    }

    Depth scaled(double factor) {
        return new Depth(
                left,
                top,
                spacing,
                columns,
                radii.stream()
                        .map(radius -> Math.min(MOST_RADIUS, factor * radius))
                        .toList());
    }

    @Override
    public String describe(Region picture) {
        return "by depth, " + Numbers.format(quantile(0.05), 2) + " to " + Numbers.format(quantile(0.95), 2)
                + "\u00a0px";
    }
}
