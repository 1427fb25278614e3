package acutance.blur;

import acutance.image.Region;
import org.jspecify.annotations.Nullable;

/**
 * The matrix C of a blur that changes over the frame, with an open boundary. Each pixel of the frame collects light through
 * a kernel of its own, so each row of C sums to 1, and an even scene stays even wherever the kernel changes.
 *
 * <p>Downwards the kernel changes with every pixel. Across, the pixels of a narrow strip share the kernel of its middle,
 * which lets one vector lane hold it.
 *
 * <p>Separable kernels make two passes: along each row of the scene with that row's own taps, and then down the columns.
 *
 * @param firstPass the taps along the rows, or null. If there are any, {@code kernels} holds only those down the columns
 * @param strip the strips' width. The first begins a kernel's width left of the frame
 */
public record VaryingOperator(@Nullable KernelGrid firstPass, KernelGrid kernels, Axis across, Axis down, int strip)
        implements Columns {
    public static VaryingOperator of(KernelGrid kernels, Axis across, Axis down, int strip) {
        return kernels.isSeparable()
                ? new VaryingOperator(kernels.collapsed(true), kernels.collapsed(false), across, down, strip)
                : new VaryingOperator(null, kernels, across, down, strip);
    }

    /** The row whose first pass a row of the scene gets. Those outside the frame take the nearest. */
    public int passRow(int y) {
        return Math.max(0, Math.min(down.size() - 1, y));
    }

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
            double middle = middle((lit.x() + u + across.taps()) / strip);
            int i = across.firstTap(x) + u;
            int j = down.firstTap(y) + v;
            weights[at] = firstPass == null
                    ? kernels.tap(middle, lit.y() + v, i, j)
                    : firstPass.tap(middle, passRow(y), i, down.centre())
                            * kernels.tap(middle, lit.y() + v, across.centre(), j);
        }
        return new BlurOperator.Column(lit, weights);
    }
}
