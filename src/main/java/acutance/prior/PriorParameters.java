package acutance.prior;

import acutance.blur.Kernel;
import acutance.blur.PsfKind;

/**
 * How heavily each prior weighs on one picture. Each is a power law in the noise, the picture's detail and the blur's
 * size, around a typical case; the constants were fitted for the best mean PSNR over varied pictures and blurs.
 */
public final class PriorParameters {
    /** The detail of a typical photograph. */
    public static final double USUAL_DETAIL = 0.3;

    private static final double USUAL_NOISE = 0.01;
    private static final double USUAL_NORM = 0.02;

    /** A noise of 0 would make every weight 0, which is the prior {@code none}. */
    private static final double LEAST_NOISE = 5e-4;

    private final double strength;

    /** Each as a multiple of the typical case's. */
    private final double noise;

    private final double detail;
    private final double norm;

    /** A dim picture is weighed as the same picture would be at full brightness. */
    private final double scale;

    private final double stopStepFactor;

    /**
     * @param noise its standard deviation, on the 0..1 scale
     * @param detail the sharp scene's spectral amplitude at a wavelength of ten pixels
     * @param scale 1, or less for a dim picture
     */
    public PriorParameters(double noise, double detail, double scale, PsfKind kind, Kernel kernel, double strength) {
        stopStepFactor = kind.traits().stopStepFactor();
        this.strength = strength;
        this.scale = scale;
        this.noise = Math.max(noise / scale, LEAST_NOISE) / USUAL_NOISE;
        // Within what photographs show, so that a flat or a synthetic picture gets sane weights.
        this.detail = Math.max(0.1, Math.min(3, detail / scale / USUAL_DETAIL));
        norm = kernel.squaredNorm() / USUAL_NORM;
    }

    /** The noise as a multiple of 0.01. */
    double relativeNoise() {
        return noise;
    }

    /** The root-mean-square step of a pixel at which a picture has stopped improving. It is smaller with less noise. */
    public double settledStep() {
        return stopStepFactor * scale * 7e-4 * Math.pow(Math.min(2, noise), 0.7);
    }

    /** The data term's share of aᵢᵢ. */
    double dataDiagonal() {
        return norm * USUAL_NORM;
    }

    /** The constant w of {@code smooth}: the noise's variance over that of the scene's gradient. */
    public double smooth() {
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
        double effectiveNoise = noise * Math.sqrt(strength);
        double ratio = effectiveNoise * USUAL_NOISE * scale / patchNoise(progress);
        return 0.5 * ratio * ratio * Math.pow(effectiveNoise, -0.25) * Math.pow(detail, 0.15) * Math.pow(norm, -0.1);
    }
}
