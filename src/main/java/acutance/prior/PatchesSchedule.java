package acutance.prior;

import acutance.denoise.PatchDenoiser;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;
import acutance.sweep.Spans;
import org.jspecify.annotations.Nullable;

/**
 * Plug-and-play (Venkatakrishnan, Bouman and Wohlberg, 2013) around the patch denoiser D, after an opening with the prior {@code edges}. A round is a damped step of
 * ADMM, with a noise level that falls and a μ that grows from round to round:
 *
 * <pre>
 * z ← D(x + u),   u ← γ (x + u − z),   then APSOR on ½‖Cx − d‖² + ½μ‖x − (z − u)‖²
 * </pre>
 */
public final class PatchesSchedule implements Schedule {
    private static final int OPENING_SWEEPS = 18;
    private static final int ROUNDS = 20;
    private static final int SWEEPS_IN_ROUND = 2;

    /** γ. With 1, which is ADMM itself, the rounds oscillate; with 0 they converge slowly. */
    private static final float DAMPING = 0.45f;

    private final PriorParameters parameters;
    private final EdgesSchedule opening;
    private @Nullable Picture dual;
    private @Nullable Picture denoised;

    public PatchesSchedule(PriorParameters parameters) {
        this.parameters = parameters;
        opening = new EdgesSchedule(parameters);
    }

    @Override
    public void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        int since = sweep - OPENING_SWEEPS - 1;
        if (since < 0) {
            opening.prepare(problem, sweep, omega, workers);
        } else if (since % SWEEPS_IN_ROUND == 0 && sweep <= sweepLimit()) {
            round(problem, since / SWEEPS_IN_ROUND, workers);
        }
    }

    private void round(PictureProblem problem, int round, Workers workers) {
        Picture noisy = problem.unknowns();
        if (!PatchDenoiser.fits(noisy)) {
            return;
        }
        if (dual == null || denoised == null) {
            denoised = noisy;
            problem.weighEvenly(0);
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
        double progress = round / (ROUNDS - 1.0);
        denoised = new PatchDenoiser(Spans.best(), workers)
                .denoise(noisy, denoised, parameters.patchNoise(progress), round);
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
        problem.anchor(noisy, parameters.mu(progress));
    }

    @Override
    public int firstSettledSweep() {
        return sweepLimit();
    }

    /** Loose, since the rounds decide when it is finished. */
    @Override
    public double settledStep() {
        return 0.01;
    }

    @Override
    public int usualSweeps() {
        return sweepLimit();
    }

    @Override
    public int sweepLimit() {
        return OPENING_SWEEPS + ROUNDS * SWEEPS_IN_ROUND;
    }

    /** The anchor, u, the last z and x + u, besides the opening's and the denoiser's own. */
    @Override
    public int extraPlanes(int channels) {
        return 4 * channels + opening.extraPlanes(channels) + PatchDenoiser.planes(channels);
    }
}
