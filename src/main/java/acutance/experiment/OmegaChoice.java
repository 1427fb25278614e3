package acutance.experiment;

import acutance.restore.Algorithm;
import acutance.solver.Method;
import acutance.solver.WolfeRule;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way to choose ω, entered in a comparison.
 *
 * @param omega the fixed ω of PSOR; 1, where they start, for the adaptive algorithms
 */
public record OmegaChoice(Algorithm algorithm, double omega) {
    public static final OmegaChoice ADAPTIVE = new OmegaChoice(Algorithm.APSOR, 1);
    public static final OmegaChoice FREEZING = new OmegaChoice(Algorithm.APSOR_FREEZE, 1);
    public static final OmegaChoice SHIFTED = new OmegaChoice(Algorithm.APSOR_SHIFT, 1);

    public OmegaChoice {
        omega = algorithm == Algorithm.PSOR ? new Method.Psor(omega).omega() : 1;
    }

    public static OmegaChoice fixed(double omega) {
        return new OmegaChoice(Algorithm.PSOR, omega);
    }

    /** Every fixed ω between 0 and 2 in steps of 1 / {@code divisions}. */
    public static List<OmegaChoice> grid(int divisions) {
        return IntStream.range(1, 2 * divisions)
                .mapToObj(step -> fixed((double) step / divisions))
                .toList();
    }

    public boolean isFixed() {
        return algorithm == Algorithm.PSOR;
    }

    /**
     * As the paper has it, for a matrix problem.
     *
     * @param shift σ of the shifted start; null for the least diagonal entry
     */
    public Method method(WolfeRule rule, @Nullable Double shift) {
        return switch (algorithm) {
            case PSOR -> new Method.Psor(omega);
            case APSOR -> new Method.Apsor(rule);
            case APSOR_FREEZE -> new Method.Freezing(rule);
            case APSOR_SHIFT -> new Method.Shifted(rule, shift);
        };
    }

    /** As {@link #label}, for a terminal. */
    String plainLabel() {
        return label().replace("ω", "omega");
    }

    /** For legends and tables. */
    public String label() {
        return switch (algorithm) {
            case PSOR -> "ω = " + omegaText();
            case APSOR -> "APSOR";
            case APSOR_FREEZE -> "APSOR, frozen";
            case APSOR_SHIFT -> "APSOR, shifted";
        };
    }

    /** For file names, CSV and JSON, where scripts rely on it. No two choices share one. */
    public String slug() {
        return switch (algorithm) {
            case PSOR -> "omega-" + omegaText();
            case APSOR -> "adaptive";
            case APSOR_FREEZE -> "adaptive-freeze";
            case APSOR_SHIFT -> "adaptive-shift";
        };
    }

    private String omegaText() {
        return BigDecimal.valueOf(omega).stripTrailingZeros().toPlainString();
    }
}
