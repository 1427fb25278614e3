package acutance.prior;

import acutance.denoise.PatchDenoiser;
import acutance.image.Picture;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;
import org.jspecify.annotations.Nullable;

/**
 * Plug-and-play (Venkatakrishnan, Bouman and Wohlberg, 2013) around the patch denoiser D. A round is a damped step of ADMM:
 *
 * <pre>
 * z ← D(x + u),   u ← γ (x + u − z),   then APSOR with ½μ‖x − (z − u)‖² added
 * </pre>
 */
final class PatchRounds {
    /** γ. With 1, which is ADMM itself, the rounds oscillate; with 0 they converge slowly. */
    private static final float DAMPING = 0.45f;

    private @Nullable Picture dual;
    private @Nullable Picture denoised;
    private int made;

    /** The memory of the anchor, u, the last z and x + u, besides the denoiser's own. */
    static int planes(int channels) {
        return 4 * channels + PatchDenoiser.planes(channels);
    }

    /**
     * Sets the problem's anchor. False, with nothing done, if the picture is smaller than a patch.
     *
     * @param sigma the noise level that D is told
     */
    boolean next(PictureProblem problem, double sigma, double mu, Workers workers) {
        Picture noisy = problem.unknowns();
        if (!PatchDenoiser.fits(noisy)) {
            return false;
        }
        if (dual == null || denoised == null) {
            denoised = noisy;
            dual = noisy.mapPlanes(plane -> new float[plane.length]);
        }
        for (int channel = 0; channel < noisy.channels(); channel++) {
            workers.checkCancelled();
            float[] x = noisy.plane(channel);
            float[] u = dual.plane(channel);
            for (int i = 0; i < x.length; i++) {
                x[i] += u[i];
            }
        }
        denoised = new PatchDenoiser(Simd.best(), workers).denoise(noisy, denoised, sigma, made++);
        for (int channel = 0; channel < noisy.channels(); channel++) {
            workers.checkCancelled();
            float[] sum = noisy.plane(channel);
            float[] u = dual.plane(channel);
            float[] z = denoised.plane(channel);
            for (int i = 0; i < z.length; i++) {
                u[i] = DAMPING * (sum[i] - z[i]);
                sum[i] = z[i] - u[i];
            }
        }
        problem.anchor(noisy, mu);
        return true;
    }
}
