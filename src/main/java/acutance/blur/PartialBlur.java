package acutance.blur;

import acutance.image.Picture;
import acutance.numeric.Planes;
import acutance.numeric.RowLoops;
import java.util.stream.IntStream;

/**
 * The part of a blur that is taken out when points are to keep a width, as in Magain, Courbin and Sohy, "Deconvolution with correct
 * sampling" (1998). A point that is narrower than two pixels cannot be sampled, and comes out as a square.
 */
public final class PartialBlur {
    private static final double FWHM_PER_SIGMA = 2.355;
    private static final int ROUNDS = 100;

    /** A star is left this share of its width, and never less than the second many pixels. */
    private static final double USUAL_SHARE = 0.55;

    private static final double LEAST_WIDTH = 2;

    private PartialBlur() {}

    /** The FWHM to which the stars of this PSF are brought, unless another is asked for. */
    public static double usualWidth(Kernel psf) {
        return Math.max(LEAST_WIDTH, USUAL_SHARE * Reduction.halfWidth(psf));
    }

    /** The kernel that blurs a round Gaussian of this FWHM into the PSF, as nearly as one with no negative tap can. By Richardson-Lucy. */
    public static Kernel leaving(double width, Kernel psf) {
        double sigma = width / FWHM_PER_SIGMA;
        float[] wanted = new float[psf.width() * psf.height()];
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = (float) Math.max(0, psf.tap(i % psf.width(), i / psf.width()));
        }
        Picture part = new Picture(psf.width(), psf.height(), wanted.clone());
        float[] taps = part.plane(0);
        for (int round = 0; round < ROUNDS; round++) {
            float[] ratio = wanted.clone();
            RowLoops.divide(ratio, Planes.smoothed(part, sigma).plane(0));
            RowLoops.multiply(
                    taps, Planes.smoothed(part.withPlanes(ratio), sigma).plane(0), taps);
        }
        return new Kernel(
                psf.width(),
                psf.height(),
                IntStream.range(0, taps.length).mapToDouble(i -> taps[i]).toArray());
    }
}
