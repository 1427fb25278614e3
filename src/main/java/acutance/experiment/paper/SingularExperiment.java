package acutance.experiment.paper;

import acutance.experiment.Bundle;
import acutance.experiment.Entrant;
import acutance.experiment.Table;
import acutance.experiment.chart.Numerals;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The paper's section 4.2. Its case for the shifted start rests on one small problem, so that is drawn many times. */
final class SingularExperiment implements Reproduction {
    private static final int DRAWS = 200;

    private final int size;
    private final long seed;
    private final Workers workers;
    private final List<MatrixTrial> trials;
    private final int[] plain = new int[DRAWS];
    private final int[] shifted = new int[DRAWS];

    SingularExperiment(int size, long seed, Workers workers) {
        this.size = size;
        this.seed = seed;
        this.workers = workers;
        trials = List.of(
                new MatrixTrial(
                        "large", () -> new ToyProblem(ToyProblem.spectrum(size, 5, 1e10), 50.0 / size, seed), 20),
                new MatrixTrial("small", () -> small(seed), 20));
    }

    private static ToyProblem small(long seed) {
        return new ToyProblem(ToyProblem.spectrum(100, 1, 1e5), 0.1, seed);
    }

    @Override
    public void run(Consumer<String> progress) {
        for (MatrixTrial trial : trials) {
            progress.accept(trial.name());
            trial.run(workers);
        }
        workers.forEach(DRAWS, draw -> {
            ToyProblem toy = small(seed + draw);
            plain[draw] = MatrixTrial.solve(toy, Entrant.ADAPTIVE).sweeps();
            shifted[draw] = MatrixTrial.solve(toy, Entrant.SHIFTED).sweeps();
        });
    }

    @Override
    public String report() {
        Table draws = new Table(List.of(
                "Draws", "Count", "Median, adaptive", "Median, shifted", "Shift saves sweeps", "Saves half or more"));
        draws.add(summary("all", IntStream.range(0, DRAWS).toArray()));
        draws.add(summary(
                "slowest tenth",
                IntStream.range(0, DRAWS)
                        .boxed()
                        .sorted(Comparator.comparingInt(draw -> -plain[draw]))
                        .limit(DRAWS / 10)
                        .mapToInt(Integer::intValue)
                        .toArray()));
        return "# Singular problems\n\nSweeps to a step of 1e-10, with seed " + seed + ". The large problem has n = "
                + size + " and rank " + (size - 5) + ", the small one n = 100 and rank 99.\n\n"
                + MatrixTrial.table(trials).markdown() + "\nThe small problem, drawn with " + DRAWS
                + " seeds. A run that did not converge counts as " + MatrixTrial.MOST_SWEEPS + " sweeps.\n\n"
                + draws.markdown();
    }

    private List<String> summary(String name, int[] draws) {
        return List.of(
                name,
                Integer.toString(draws.length),
                median(plain, draws),
                median(shifted, draws),
                Long.toString(Arrays.stream(draws)
                        .filter(draw -> shifted[draw] < plain[draw])
                        .count()),
                Long.toString(Arrays.stream(draws)
                        .filter(draw -> 2 * shifted[draw] <= plain[draw])
                        .count()));
    }

    private static String median(int[] sweeps, int[] draws) {
        int[] sorted = Arrays.stream(draws).map(draw -> sweeps[draw]).sorted().toArray();
        return Numerals.brief((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2.0, 6);
    }

    @Override
    public Bundle files() {
        Bundle bundle = new Bundle().text("report.md", this::report).text("small-draws.csv", () -> {
            Table table = new Table(List.of("seed", "adaptive", "adaptive-shift"));
            for (int draw = 0; draw < DRAWS; draw++) {
                table.add(List.of(
                        Long.toString(seed + draw), Integer.toString(plain[draw]), Integer.toString(shifted[draw])));
            }
            return table.csv();
        });
        trials.forEach(trial -> bundle.include(trial.name() + "-", trial.files()));
        return bundle;
    }
}
