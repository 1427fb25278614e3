package acutance.blur;

import acutance.image.Region;

/**
 * The matrix C of a blur that changes over the frame, with an open boundary. Each pixel of the frame collects light through
 * a kernel of its own, so each row of C sums to 1, and an even scene stays even wherever the kernel changes.
 *
 * <p>Downwards the kernel changes with every pixel. Across, the pixels of a narrow strip share the kernel of its middle,
 * which lets one vector lane hold it.
 *
 * @param strip the strips' width. The first begins a kernel's width left of the frame
 */
public record VaryingOperator(KernelGrid kernels, Axis across, Axis down, int strip) implements Columns {
    /** The middle of a strip, in the frame's pixels. */
    public double middle(int index) {
        return (index + 0.5) * strip - across.taps();
    }

    @Override
    public BlurOperator.Column column(int x, int y) {
        Region lit = new Region(
                x + across.firstTap(x) - across.centre(),
                y + down.firstTap(y) - down.centre(),
                across.lastTap(x) - across.firstTap(x) + 1,
                down.lastTap(y) - down.firstTap(y) + 1);
        double[] weights = new double[lit.width() * lit.height()];
        for (int at = 0; at < weights.length; at++) {
            int u = at % lit.width();
            int v = at / lit.width();
            weights[at] = kernels.tap(
                    middle((lit.x() + u + across.taps()) / strip),
                    lit.y() + v,
                    across.firstTap(x) + u,
                    down.firstTap(y) + v);
        }
        return new BlurOperator.Column(lit, weights);
    }
}
