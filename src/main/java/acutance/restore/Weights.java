package acutance.restore;

import acutance.blur.Psf;
import acutance.estimate.Statistics;

/**
 * How heavily each prior weighs on one picture. Each is a power law in the noise, the picture's detail and the blur's
 * size, around a typical case; the constants were fitted for the best mean PSNR over varied pictures and blurs.
 */
final class Weights {
    private static final double USUAL_NOISE = 0.01;
    private static final double USUAL_NORM = 0.02;

    /** Without any weight, a run would be the prior {@code none}. */
    private static final double LEAST_NOISE = 5e-4;

    private final double strength;

    /** Each as a multiple of the typical case's. */
    private final double noise;

    private final double detail;
    private final double norm;

    /** A dim picture is weighed as the same picture would be at full brightness. */
    private final double scale;

    /** A factor on the last step. The echoes of a streak or a shake fade slowly, while a Gaussian leaves none. */
    private final double haste;

    Weights(double noise, Statistics statistics, Psf psf, double strength) {
        haste = psf instanceof Psf.Gaussian ? 2 : psf instanceof Psf.Disk ? 1.4 : 1;
        this.strength = strength;
        scale = statistics.scale();
        this.noise = Math.max(noise / scale, LEAST_NOISE) / USUAL_NOISE;
        // Within what photographs show, so that a flat or a synthetic picture gets sane weights.
        detail = Math.max(0.1, Math.min(3, statistics.detail() / scale / Statistics.USUAL_DETAIL));
        norm = psf.kernel().squaredNorm() / USUAL_NORM;
    }

    /** The noise as a multiple of 0.01. */
    double relativeNoise() {
        return noise;
    }

    /** The root-mean-square step of a pixel at which a picture has stopped improving. A quiet one can go further. */
    double settledStep() {
        return haste * scale * 7e-4 * Math.pow(Math.min(2, noise), 0.7);
    }

    /** The data term's share of aᵢᵢ. */
    double dataDiagonal() {
        return norm * USUAL_NORM;
    }

    /** The constant w of {@code smooth}: the noise's variance over that of the scene's gradient. */
    double smooth() {
        return strength * 6e-3 * noise * noise / (detail * detail);
    }

    /** λ of {@code edges}. */
    double lambda() {
        return strength
                * 9.2e-5
                * Math.pow(noise, 1.55)
                * Math.pow(norm, 0.35)
                * Math.pow(detail, -0.1)
                * Math.pow(scale, 1.5);
    }

    /** ε of {@code edges}: differences below it are smoothed alike. It follows the picture's contrast. */
    double epsilon() {
        return scale * 0.012 * Math.pow(detail, 0.4);
    }

    /** The noise level that the denoiser of {@code patches} is told, as {@code progress} goes from 0 to 1. */
    double patchNoise(double progress) {
        return scale * 0.073 * Math.pow(0.225, progress) * Math.pow(noise * Math.sqrt(strength), 0.35);
    }

    /** μ of {@code patches}: in proportion to the data's noise variance over the denoiser's. */
    double mu(double progress) {
        double felt = noise * Math.sqrt(strength);
        double ratio = felt * USUAL_NOISE * scale / patchNoise(progress);
        return 0.5 * ratio * ratio * Math.pow(felt, -0.25) * Math.pow(detail, 0.15) * Math.pow(norm, -0.1);
    }
}
