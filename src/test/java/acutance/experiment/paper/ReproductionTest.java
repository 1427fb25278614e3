package acutance.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.Outcome;
import acutance.parallel.Workers;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReproductionTest {
    @Test
    void aTrialNamesTheOmegaThatTookFewestSweeps() {
        ToyProblem toy = new ToyProblem(ToyProblem.spectrum(200, 0, 1e4), 0.05, 3);
        MatrixTrial trial = new MatrixTrial("toy", () -> toy, 4, 1e-10);
        trial.run(Workers.of(2));

        Outcome best = OmegaChoice.grid(4).stream()
                .map(choice -> MatrixTrial.solve(toy, choice, 1e-10))
                .min(Comparator.comparingInt(Outcome::sweeps))
                .orElseThrow();
        String[] row =
                MatrixTrial.table(List.of(trial)).csv().lines().toList().get(1).split(",", -1);
        assertThat(Double.parseDouble(row[2])).isEqualTo(best.choice().omega());
        assertThat(Integer.parseInt(row[3])).isEqualTo(best.sweeps());
        assertThat(Measure.ERROR.of(best)).isLessThan(1e-9);
    }

    @Test
    void theSeedAloneDecidesTheReport() {
        assertThat(report(1, 1)).isEqualTo(report(1, 3)).contains("| kappa-1e10");
        assertThat(report(2, 1).replace("seed 2", "seed 1")).isNotEqualTo(report(1, 1));
    }

    private static String report(long seed, int threads) {
        Reproduction experiment = Reproduction.nonsingular(100, seed, Workers.of(threads));
        experiment.run(part -> {});
        return experiment.report();
    }
}
