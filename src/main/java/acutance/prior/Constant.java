package acutance.prior;

/**
 * The priors' fitted constants. {@code src/bench/run fit FOLDER} fits them to any sharp pictures, and prints their values.
 * {@link PriorParameters} has the formulas. A name ending in a quantity is that quantity's exponent.
 */
public enum Constant {
    LAMBDA(9.2e-5),
    LAMBDA_BY_NOISE(1.25, 0.15),
    LAMBDA_BY_NORM(0.45, 0.1),
    LAMBDA_BY_DETAIL(-0.25, 0.15),
    /** Factors on λ. */
    LAMBDA_IN_COLOUR(0.5),
    LAMBDA_IF_COMPRESSED(1),
    LAMBDA_IN_LIGHT(1),
    EPSILON(0.012),
    EPSILON_BY_DETAIL(0.4, 0.2),
    /** The first sweep's even weight, as a multiple of the data's share of the diagonal. */
    OPENING_WEIGHT(1),
    COLOUR_STIFFNESS(3),
    /** The misfit that counts half: so many times the noise, plus a least one. */
    OUTLIER_OVER_NOISE(3),
    LEAST_OUTLIER(0.0133),
    /** How far below white a datum may be clipped: a least margin, plus so many times the compression's noise. */
    CLIP_MARGIN(0.03),
    CLIP_MARGIN_OVER_NOISE(6),
    PATCH_NOISE(0.072),
    PATCH_NOISE_FALL(0.21),
    PATCH_NOISE_BY_NOISE(0.35, 0.1),
    MU(0.49),
    MU_IN_COLOUR(1),
    MU_BY_NOISE(-0.25, 0.15),
    MU_BY_DETAIL(0.15, 0.15),
    MU_BY_NORM(-0.1, 0.1);

    final double fitted;

    /** A sensible change to try in an exponent; 0 for a constant that is changed by a factor. */
    private final double step;

    Constant(double fitted) {
        this(fitted, 0);
    }

    Constant(double fitted, double step) {
        this.fitted = fitted;
        this.step = step;
    }

    /** A value moved by so many steps of a search. */
    double moved(double value, double steps) {
        return step == 0 ? value * Math.pow(1.5, steps) : value + step * steps;
    }
}
