package acutance.blind;

import acutance.blur.Psf;
import acutance.parallel.Workers;

/**
 * Scores any kernel by how probable it makes the picture. Higher is better, and no blur at all scores 0, so scores can be
 * compared between stored values and linear light.
 *
 * <p>Its base is −2/N times the log of the evidence p(y | k), by Laplace's approximation and with the noise level left
 * free, as in generalised maximum likelihood (Wahba, 1985):
 *
 * <pre>
 * log(‖k ∗ x − y‖² + β·Σ min(|∇x|², t²)) + the mean over frequencies of log(|K|² + β'·|∇|²)
 * </pre>
 *
 * The first term is the energy of the best x with few edges. Alone it prefers no blur at all in a textured scene (Levin,
 * Weiss, Durand and Freeman, 2009). The second term corrects that: it rewards a kernel for each frequency whose absence
 * from the picture it explains.
 *
 * <p>A kernel can gain on both merely by matching the scene's own spectrum. The kernel turned by 180° has the same
 * spectrum and the opposite phase, so the energy that it loses beside the kernel itself is evidence of a real path, and is
 * added.
 */
final class KernelEvidence {
    private static final double BETA = 0.02;

    /** t: a larger difference between neighbours is an edge, and costs no more. */
    private static final double EDGE = 0.03;

    /** β' over β. Edges are not held by the prior, so it acts more weakly than β says. */
    private static final double LOOSENESS = 0.2;

    /** t² is approached from above, in these multiples. */
    private static final double[] APPROACH = {8, 4, 2, 1.4, 1, 1};

    /** A scene may have this much softness of its own, as a Gaussian's σ. */
    private static final KernelEstimate SOFTNESS = KernelEstimate.of(new Psf.Gaussian(1).kernel());

    /** The weight of the test against the turned kernel. */
    private static final double TURN_WEIGHT = 3;

    /** The two terms of the score. */
    private record Terms(double logEnergy, double meanLogGain) {
        double sum() {
            return logEnergy + meanLogGain;
        }
    }

    private final Patch patch;
    private final Workers workers;
    private final double noBlur;
    /** The rim that is left out of the energy, since the unknown scene outside has a say in it. */
    private final int inset;

    /** For kernels up to {@code size} across, in the level's pixels. */
    KernelEvidence(Pyramid.Level level, int size, Workers workers) {
        patch = new Patch(level, size + SOFTNESS.size(), 1);
        this.workers = new Workers(1, workers.cancelled());
        inset = Math.min(size, Math.min(patch.seen.width(), patch.seen.height()) / 3) * 3 / 10;
        noBlur = withBestSoftness(KernelEstimate.POINT, terms(KernelEstimate.POINT));
    }

    /** How much better than no blur a kernel explains the picture. Any thread may ask. */
    double score(KernelEstimate kernel) {
        Terms plain = terms(kernel);
        return noBlur
                - withBestSoftness(kernel, plain)
                + TURN_WEIGHT * (terms(kernel.turned()).logEnergy - plain.logEnergy);
    }

    private double withBestSoftness(KernelEstimate kernel, Terms plain) {
        return Math.min(plain.sum(), terms(kernel.convolved(SOFTNESS)).sum());
    }

    private Terms terms(KernelEstimate kernel) {
        double squaredEdge = EDGE * EDGE;
        L0Latent cartoon = new L0Latent(patch, workers);
        cartoon.begin(kernel, BETA / 4);
        for (double multiple : APPROACH) {
            cartoon.fillMargin();
            cartoon.step(multiple * squaredEdge, 1, BETA / multiple);
        }
        cartoon.fillMargin();
        float[] x = cartoon.x;
        double energy = 1e-12;
        for (int row = inset; row < patch.seen.height() - inset; row++) {
            for (int at = row * patch.width + inset; at < row * patch.width + patch.seen.width() - inset; at++) {
                float misfit = cartoon.blurred[at] - patch.brightness[at];
                float square = (x[at + 1] - x[at]) * (x[at + 1] - x[at])
                        + (x[at + patch.width] - x[at]) * (x[at + patch.width] - x[at]);
                energy += patch.influence[at]
                        * patch.influence[at]
                        * (misfit * misfit + BETA * (square < squaredEdge ? square : squaredEdge));
            }
        }
        return new Terms(Math.log(energy), meanLogGain(cartoon));
    }

    /** From every seventh frequency. */
    private double meanLogGain(L0Latent cartoon) {
        double sum = 0;
        int count = 0;
        for (int strip = 0; strip < cartoon.kernel.strips(); strip++) {
            float[] real = cartoon.kernel.real[strip];
            float[] imaginary = cartoon.kernel.imaginary[strip];
            for (int i = 0; i < real.length; i += 7) {
                if (cartoon.fft.down(strip, i) <= patch.height / 2) {
                    sum += Math.log(real[i] * real[i]
                            + imaginary[i] * imaginary[i]
                            + LOOSENESS * BETA * cartoon.gradientGain[strip][i]);
                    count++;
                }
            }
        }
        return sum / count;
    }
}
