package acutance.blur;

import acutance.image.Region;
import acutance.text.Numbers;

/**
 * A round blur whose size changes smoothly: towards the corners, as a lens's does, or across a tilted plane. Its standard
 * deviation is |middle + across·x + down·y + sideways·x² + upright·y²|, in pixels.
 *
 * @param disk whether it is a disk; otherwise it is a Gaussian
 */
public record Softening(boolean disk, double middle, double across, double down, double sideways, double upright)
        implements BlurField {
    /** At this size a kernel is all but a point. */
    private static final double LEAST_SIGMA = 0.3;

    private static final double MOST_SIGMA = 40;

    /** The share of a kernel that is left out. A Gaussian stays separable. */
    static final double NEGLIGIBLE = 0.004;

    public Softening {
        if (!(Math.abs(middle) + Math.abs(sideways) + Math.abs(upright) + Math.hypot(across, down) <= MOST_SIGMA)) {
            throw new IllegalArgumentException("a softening must stay under " + (int) MOST_SIGMA + " pixels");
        }
    }

    public double sigma(double x, double y) {
        return Math.max(LEAST_SIGMA, Math.abs(signed(x, y)));
    }

    private double signed(double x, double y) {
        return middle + (across + sideways * x) * x + (down + upright * y) * y;
    }

    /** The uniform blur of a given standard deviation. */
    public Psf shape(double sigma) {
        return disk ? new Psf.Disk(Numbers.round(2 * sigma, 3)) : new Psf.Gaussian(Numbers.round(sigma, 3));
    }

    /** The blur halfway out to a corner, which names it. */
    public Psf typical() {
        return shape(sigma(0.4, 0.3));
    }

    @Override
    public Kernel at(double x, double y) {
        Kernel kernel = shape(sigma(x, y)).kernel();
        return disk ? Reduction.pruned(kernel, NEGLIGIBLE) : Reduction.trimmed(kernel, NEGLIGIBLE);
    }

    @Override
    public Softening turned() {
        return this;
    }

    @Override
    public String describe(Region picture) {
        return (sideways + upright) / 2 > Math.hypot(across, down) ? "softer in the corners" : "softer to one side";
    }

    @Override
    public Softening within(double x, double y, double scale) {
        return new Softening(
                disk,
                signed(x, y),
                (across + 2 * sideways * x) * scale,
                (down + 2 * upright * y) * scale,
                sideways * scale * scale,
                upright * scale * scale);
    }

    @Override
    public Psf atMiddle() {
        return shape(sigma(0, 0));
    }
}
