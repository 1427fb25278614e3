package acutance.prior;

/**
 * What the learned prior is told of a picture as a whole.
 *
 * @param noise as a multiple of 0.01, and with the user's smoothing in it
 * @param scale the share of the range that the picture spans
 * @param compression the noise of its brightness, as a multiple of 0.01
 * @param norm the kernel's squared norm, as a multiple of a typical one's
 * @param measured whether the kernel has no formula, and so is only roughly right
 */
public record Conditions(
        double noise, double scale, double compression, double norm, boolean linear, boolean measured) {
    /** The size of the changes that the network usually has to make. */
    public float unit() {
        return (float) (0.025 * scale * Math.sqrt(Math.max(0.3, noise)));
    }
}
