package acutance.solver;

import org.jspecify.annotations.Nullable;

/** One of the paper's algorithms. The adaptive ones start from ω = 1. */
public sealed interface Method {
    /** Algorithm 1: projected SOR with one ω throughout. */
    record Psor(double omega) implements Method {
        public Psor {
            if (!(0 < omega && omega < 2)) {
                throw new IllegalArgumentException("omega must lie strictly between 0 and 2, not " + omega);
            }
        }
    }

    /** Algorithm 2, and with a {@link WolfeRule} Algorithm 3: ω changes after every sweep. */
    record Apsor(OmegaRule rule) implements Method {}

    /**
     * Algorithm 4: adapts until convergence stops speeding up, then holds ω.
     *
     * @param window m, the number of sweeps over which the rate of convergence is averaged
     * @param settledStep the step length below which the watch begins
     */
    record Freezing(OmegaRule rule, int window, double settledStep) implements Method {
        public Freezing {
            if (window < 1 || !(settledStep > 0)) {
                throw new IllegalArgumentException("freezing needs a window of 1 or more and a positive step");
            }
        }

        /** With the paper's m = 10 and step 10⁻². */
        public Freezing(OmegaRule rule) {
            this(rule, 10, 1e-2);
        }
    }

    /**
     * Algorithm 5: solves with A + σI first, and starts from there. The shifted sweeps count in the total, and take at
     * most half of the limit.
     *
     * @param sigma σ, or null for the least diagonal entry of A
     */
    record Shifted(OmegaRule rule, @Nullable Double sigma) implements Method {
        public Shifted {
            if (sigma != null && !(sigma > 0 && Double.isFinite(sigma))) {
                throw new IllegalArgumentException("the shift must be a positive number, not " + sigma);
            }
        }

        public Shifted(OmegaRule rule) {
            this(rule, null);
        }
    }
}
