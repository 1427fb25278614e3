package acutance.restore;

import acutance.estimate.Statistics;
import acutance.estimate.Tune;

/**
 * How heavily each prior weighs. All follow the Bayesian rule, noise variance over the scene's expected roughness, so a
 * finely textured picture is smoothed less than a plain one. The constants are fitted with the quality benchmark.
 *
 * @param detail see {@link Statistics#detail}
 */
record Weights(double noise, double detail, double strength) {
    /** A run without any weight would be the prior {@code none}, not this one. */
    private static final double LEAST_NOISE = 5e-4;

    Weights {
        noise = Math.max(noise, LEAST_NOISE);
    }

    /** The picture's detail against a typical one's, kept within what photographs show. */
    double relativeDetail() {
        return Math.max(0.1, Math.min(3, detail / Statistics.USUAL_DETAIL));
    }

    /** The constant w of {@code smooth}. */
    double smooth() {
        return strength * Tune.get("sw", 60) * noise * noise / Math.pow(relativeDetail(), 2);
    }

    /** λ of {@code edges}. */
    double lambda() {
        return strength
                * Tune.get("l", 1.07)
                * 1e-4
                * Math.pow(noise / 0.01, Tune.get("ln", 1.55))
                / Math.pow(relativeDetail(), Tune.get("ld", 0.5));
    }

    /** The final ε of {@code edges}: differences below it are smoothed alike. */
    double epsilon() {
        return Tune.get("e", 0.007) * Math.pow(relativeDetail(), Tune.get("ed", 1));
    }
}
