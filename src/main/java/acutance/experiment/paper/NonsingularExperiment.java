package acutance.experiment.paper;

import acutance.experiment.OutputFolder;
import acutance.parallel.Workers;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The paper's section 4.1: eigenvalues evenly spaced from 1 to κ, and ten entries a row. */
final class NonsingularExperiment implements Reproduction {
    private final int size;
    private final long seed;
    private final Workers workers;
    private final List<MatrixTrial> trials;

    NonsingularExperiment(int size, long seed, Workers workers) {
        this.size = size;
        this.seed = seed;
        this.workers = workers;
        trials = IntStream.of(1, 4, 7, 10)
                .mapToObj(power -> new MatrixTrial(
                        "kappa-1e" + power,
                        () -> new ToyProblem(ToyProblem.spectrum(size, 0, Math.pow(10, power)), 10.0 / size, seed),
                        power <= 4 ? 10 : 20,
                        MatrixTrial.PAPER_TOLERANCE))
                .toList();
    }

    @Override
    public void run(Consumer<String> progress) {
        for (MatrixTrial trial : trials) {
            progress.accept(trial.name());
            trial.run(workers);
        }
    }

    @Override
    public String report() {
        return "# Nonsingular problems\n\nSweeps until the step is within the tolerance, with n = " + size
                + " and seed " + seed + ".\n\n" + MatrixTrial.table(trials).markdown();
    }

    @Override
    public OutputFolder files() {
        OutputFolder files = new OutputFolder().text("report.md", this::report);
        trials.forEach(trial -> files.include(trial.name() + "-", trial.files()));
        return files;
    }
}
