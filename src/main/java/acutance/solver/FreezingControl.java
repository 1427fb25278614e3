package acutance.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * The paper's Algorithm 4, as its text has it (the listing reverses the last test and keeps the last ω).
 *
 * <p>With dₖ = log₁₀‖sₖ‖, the mean rate of convergence over m sweeps is (dₖ − dₖ₋ₘ) / m. From m sweeps after the step
 * first falls below the threshold, the first rise in that rate freezes ω at the mean of the last m + 1.
 */
final class FreezingControl extends OmegaControl {
    private final Method.Freezing method;
    private final List<Double> logSteps = new ArrayList<>();
    private final List<Double> omegas = new ArrayList<>();
    private boolean frozen;

    FreezingControl(Method.Freezing method) {
        super(method.rule(), 1, Phase.ADAPTIVE);
        this.method = method;
    }

    @Override
    Phase phase() {
        return frozen ? Phase.FROZEN : Phase.ADAPTIVE;
    }

    @Override
    void update(SweepResult sweep) {
        if (frozen) {
            return;
        }
        if (!logSteps.isEmpty() || sweep.step() < method.settledStep()) {
            logSteps.add(Math.log10(sweep.step()));
            omegas.add(omega);
        }
        int m = method.window();
        int k = logSteps.size() - 1;
        frozen = k > m && logSteps.get(k) - logSteps.get(k - m) > logSteps.get(k - 1) - logSteps.get(k - 1 - m);
        if (frozen) {
            omega = omegas.subList(k - m, k + 1).stream()
                            .mapToDouble(Double::doubleValue)
                            .sum()
                    / (m + 1);
        } else {
            super.update(sweep);
        }
    }
}
