package acutance.sweep;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.image.Region;

/**
 * How x explains the data, over the frame. Light is on the {@link Tone} curve.
 *
 * @param frame where it lies in the whole picture
 * @param misfit d − Cx, as the mean of the channels. It is 0 where the data are ignored, or clipped and exceeded
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Fit(Picture x, Picture data, float[] misfit, Kernels kernels, Region frame) {
    /** Gives the kernel at about a pixel. */
    public interface Kernels {
        Kernel near(int x, int y);
    }
}
