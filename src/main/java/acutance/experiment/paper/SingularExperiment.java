package acutance.experiment.paper;

import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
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
    private static final int STALLED_SWEEPS = 1000;

    /**
     * The tolerance of the large problem. Along A's null space V has a slope near 1 while the aᵢᵢ reach 10¹⁰, so x can
     * creep for millions of sweeps in steps of 10⁻⁹ to 10⁻⁷, and the paper's 10⁻¹⁰ would tell no two runs apart.
     */
    private static final double ABOVE_THE_CREEP = 1e-7;

    private final int size;
    private final long seed;
    private final Workers workers;
    private final List<MatrixTrial> trials;
    private final int[] plain = new int[DRAWS];
    private final int[] shifted = new int[DRAWS];
    private String strict = "";

    SingularExperiment(int size, long seed, Workers workers) {
        this.size = size;
        this.seed = seed;
        this.workers = workers;
        trials = List.of(
                new MatrixTrial("large", this::large, 20, ABOVE_THE_CREEP),
                new MatrixTrial("small", () -> small(seed), 20, MatrixTrial.PAPER_TOLERANCE),
                new MatrixTrial("small-stalled", () -> small(stalledSeed()), 20, MatrixTrial.PAPER_TOLERANCE));
    }

    private ToyProblem large() {
        return new ToyProblem(ToyProblem.spectrum(size, 5, 1e10), 50.0 / size, seed);
    }

    private static ToyProblem small(long seed) {
        return new ToyProblem(ToyProblem.spectrum(100, 1, 1e5), 0.1, seed);
    }

    /** The first draw on which APSOR nearly stalls, as it does on the paper's. The shift plays no part in the choice. */
    private long stalledSeed() {
        return seed
                + IntStream.range(0, DRAWS)
                        .filter(draw -> plain[draw] > STALLED_SWEEPS)
                        .findFirst()
                        .orElse(0);
    }

    @Override
    public void run(Consumer<String> progress) {
        progress.accept(DRAWS + " small problems");
        workers.forEach(DRAWS, draw -> {
            ToyProblem toy = small(seed + draw);
            plain[draw] = MatrixTrial.solve(toy, OmegaChoice.ADAPTIVE, MatrixTrial.PAPER_TOLERANCE)
                    .sweeps();
            shifted[draw] = MatrixTrial.solve(toy, OmegaChoice.SHIFTED, MatrixTrial.PAPER_TOLERANCE)
                    .sweeps();
        });
        for (MatrixTrial trial : trials) {
            progress.accept(trial.name());
            trial.run(workers);
        }
        progress.accept("large, to the paper's tolerance");
        Outcome run = MatrixTrial.solve(large(), OmegaChoice.ADAPTIVE, MatrixTrial.PAPER_TOLERANCE);
        strict = MatrixTrial.sweeps(run) + " sweeps, and its last step is " + Numerals.brief(Measure.STEP.of(run), 1);
    }

    @Override
    public String report() {
        Table draws = new Table(List.of(
                "Draws", "Count", "Median, APSOR", "Median, shifted", "Shift saves sweeps", "Saves half or more"));
        draws.add(summary("all", IntStream.range(0, DRAWS).toArray()));
        draws.add(summary(
                "slowest tenth",
                IntStream.range(0, DRAWS)
                        .boxed()
                        .sorted(Comparator.comparingInt(draw -> -plain[draw]))
                        .limit(DRAWS / 10)
                        .mapToInt(Integer::intValue)
                        .toArray()));
        return "# Singular problems\n\nSweeps until the step is within the tolerance, with seed " + seed + ".\n"
                + "The large problem has n = " + size + " and rank " + (size - 5)
                + "; the small ones have n = 100 and rank 99.\n"
                + "The stalled one has seed " + stalledSeed() + ", the first on which APSOR takes over "
                + STALLED_SWEEPS + " sweeps.\n\n"
                + MatrixTrial.table(trials).markdown()
                + "\nOn the large problem with tolerance 1e-10, APSOR takes " + strict + ".\n"
                + "\nThe small problem, drawn with " + DRAWS + " seeds. A run that did not converge counts as "
                + MatrixTrial.MOST_SWEEPS + " sweeps.\n\n"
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
    public OutputFolder files() {
        OutputFolder files = new OutputFolder().text("report.md", this::report).text("small-draws.csv", () -> {
            Table table = new Table(List.of("seed", "adaptive", "adaptive-shift"));
            for (int draw = 0; draw < DRAWS; draw++) {
                table.add(List.of(
                        Long.toString(seed + draw), Integer.toString(plain[draw]), Integer.toString(shifted[draw])));
            }
            return table.csv();
        });
        trials.forEach(trial -> files.include(trial.name() + "-", trial.files()));
        return files;
    }
}
