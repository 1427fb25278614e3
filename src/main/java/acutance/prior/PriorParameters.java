package acutance.prior;

import acutance.blur.Kernel;
import acutance.image.Compression;
import acutance.model.ImagingModel;
import acutance.model.NoiseModel;
import acutance.model.SceneStatistics;
import acutance.model.WorkingForm;
import acutance.sweep.DataWeights;
import java.util.BitSet;

/**
 * How heavily each prior weighs on one picture. Each is a power law in the noise, the picture's detail and the blur's
 * size, around a typical case; each {@link Constant} is fitted for the best mean PSNR over varied pictures and blurs.
 */
public final class PriorParameters {
    /** Most of a picture of few photons is dark, where edges are small. So ε is this much less. */
    private static final double FEW_PHOTONS = 0.3;

    /** Factors on the step at which to stop. Weights that follow the brightness make a picture settle by shorter steps. */
    private static final double STOP_IN_LIGHT = 0.6;

    private static final double STOP_WITH_FEW_PHOTONS = 0.06;

    private static final double USUAL_NOISE = 0.01;
    private static final double LEAST_SPAN_WITH_LAMPS = 0.3;
    private static final double USUAL_NORM = 0.02;

    /** White noise would fall as 1 / factor in a smaller copy. A camera's is smoother than white. */
    private static final double NOISE_BY_FACTOR = 0.75;

    /** The noise of the brightness over that of one channel. */
    private static final double BRIGHTNESS_NOISE = 0.85;

    /** A noise of 0 would make every weight 0, which is the prior {@code none}. */
    private static final double LEAST_NOISE = 5e-4;

    private final Constants constants;
    private final ImagingModel model;
    private final double sigma;
    private final double strength;

    /** Each as a multiple of the typical case's. */
    private final double noise;

    private final double detail;
    private final double norm;

    /** A dim picture is weighed as the same picture would be at full brightness. */
    private final double scale;

    private final double stopStepFactor;

    public PriorParameters(Constants constants, ImagingModel model, double strength) {
        this(constants, model, model.noise().sigma(), model.blur().kernel(), strength);
    }

    private PriorParameters(Constants constants, ImagingModel model, double sigma, Kernel kernel, double strength) {
        this.constants = constants;
        this.model = model;
        this.sigma = sigma;
        this.strength = strength;
        stopStepFactor = model.blur().kind().traits().stopStepFactor()
                * (hasFewPhotons() ? STOP_WITH_FEW_PHOTONS : model.form().isLight() ? STOP_IN_LIGHT : 1);
        scale = model.scene().scale();
        noise = Math.max(sigma / scale, LEAST_NOISE) / USUAL_NOISE;
        // Within what photographs show, so that a flat or a synthetic picture gets sane weights.
        detail = Math.max(0.1, Math.min(3, model.scene().detail() / scale / SceneStatistics.USUAL_DETAIL));
        norm = kernel.squaredNorm() / USUAL_NORM;
    }

    /** For the picture so many times smaller, or its brightness alone, with the kernel that it then has. */
    public PriorParameters reduced(int factor, boolean brightness, Kernel kernel) {
        double reduced = sigma * Math.pow(factor, -NOISE_BY_FACTOR) * (brightness ? BRIGHTNESS_NOISE : 1);
        return new PriorParameters(constants, model, reduced, kernel, strength);
    }

    public Conditions conditions() {
        // The scale leaves lamps out, but the network sees them.
        double span = model.scene().isSaturated() ? Math.max(scale, LEAST_SPAN_WITH_LAMPS) : scale;
        return new Conditions(
                noise * Math.sqrt(strength) * scale / span,
                span,
                model.compression().brightnessNoise()
                        / span
                        / USUAL_NOISE
                        * sigma
                        / Math.max(sigma, model.noise().sigma() + 1e-12),
                norm,
                model.form().isLight(),
                model.blur().isMeasured());
    }

    boolean hasFewPhotons() {
        return model.noise().hasFewPhotons();
    }

    /** The noise as a multiple of 0.01. */
    double relativeNoise() {
        return noise;
    }

    /** The root-mean-square step of a pixel at which a picture has stopped improving. It is smaller with less noise. */
    public double settledStep() {
        return stopStepFactor * scale * 7e-4 * Math.pow(Math.min(2, noise), 0.7);
    }

    /** The even weight of the first sweep of {@code edges}. */
    double openingWeight() {
        return get(Constant.OPENING_WEIGHT) * norm * USUAL_NORM;
    }

    /** How the data are weighed. Colour is trusted as far as the compression left it as clean as the brightness. */
    public DataWeights dataWeights() {
        Compression compression = model.compression();
        double variance = sigma * sigma + 1e-12;
        double colourTrust = (variance + Math.pow(compression.brightnessNoise(), 2))
                / (variance + Math.pow(compression.colourNoise(), 2));
        WorkingForm form = model.form();
        NoiseModel.Poisson poisson = model.noise().poisson();
        double saturation = form.isLight() ? form.curve().toLight(saturation()) : saturation();
        return new DataWeights(
                form.isLight(),
                poisson == null ? saturation : saturation * poisson.full(),
                Math.max(0.1, Math.min(1, colourTrust)),
                get(Constant.COLOUR_STIFFNESS),
                new BitSet(),
                new BitSet(),
                poisson);
    }

    /** The stored value from which a datum may be clipped. */
    public float saturation() {
        double margin = get(Constant.CLIP_MARGIN)
                + get(Constant.CLIP_MARGIN_OVER_NOISE) * model.compression().colourNoise();
        return (float) (1 - Math.min(0.12, margin));
    }

    /** The misfit that counts half. Poisson noise has none: a bright star always misfits a little, and would lose its light. */
    double outlier() {
        return model.isPoisson()
                ? Double.POSITIVE_INFINITY
                : scale * (get(Constant.LEAST_OUTLIER) + get(Constant.OUTLIER_OVER_NOISE) * noise * USUAL_NOISE);
    }

    private double get(Constant constant) {
        return constants.get(constant);
    }

    private double factor(boolean applies, Constant constant) {
        return applies ? get(constant) : 1;
    }

    /** The constant w of {@code smooth}: the noise's variance over that of the scene's gradient. */
    public double smooth() {
        return strength * 6e-3 * noise * noise / (detail * detail);
    }

    /** λ of {@code edges}. */
    double lambda() {
        return strength
                * get(Constant.LAMBDA)
                * factor(model.channels() > 1, Constant.LAMBDA_IN_COLOUR)
                * factor(!model.compression().isNone(), Constant.LAMBDA_IF_COMPRESSED)
                * factor(model.form().isLight(), Constant.LAMBDA_IN_LIGHT)
                * Math.pow(noise, get(Constant.LAMBDA_BY_NOISE))
                * Math.pow(norm, get(Constant.LAMBDA_BY_NORM))
                * Math.pow(detail, get(Constant.LAMBDA_BY_DETAIL))
                * Math.pow(scale, 1.5);
    }

    /** ε of {@code edges}: differences below it are smoothed alike. It follows the picture's contrast. */
    double epsilon() {
        return (hasFewPhotons() ? FEW_PHOTONS : 1)
                * scale
                * get(Constant.EPSILON)
                * Math.pow(detail, get(Constant.EPSILON_BY_DETAIL));
    }

    /** The noise level that the denoiser of {@code patches} is told, as {@code progress} goes from 0 to 1. */
    double patchNoise(double progress) {
        return scale
                * get(Constant.PATCH_NOISE)
                * Math.pow(get(Constant.PATCH_NOISE_FALL), progress)
                * Math.pow(noise * Math.sqrt(strength), get(Constant.PATCH_NOISE_BY_NOISE));
    }

    /** μ of {@code patches}: in proportion to the data's noise variance over the denoiser's. */
    double mu(double progress) {
        double effectiveNoise = noise * Math.sqrt(strength);
        double ratio = effectiveNoise * USUAL_NOISE * scale / patchNoise(progress);
        return get(Constant.MU)
                * factor(model.channels() > 1, Constant.MU_IN_COLOUR)
                * ratio
                * ratio
                * Math.pow(effectiveNoise, get(Constant.MU_BY_NOISE))
                * Math.pow(detail, get(Constant.MU_BY_DETAIL))
                * Math.pow(norm, get(Constant.MU_BY_NORM));
    }
}
