package acutance.experiment.paper;

import acutance.experiment.Curve;
import acutance.experiment.Exports;
import acutance.experiment.Figures;
import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.experiment.RunCsv;
import acutance.experiment.Table;
import acutance.experiment.chart.Numerals;
import acutance.parallel.Workers;
import acutance.restore.Progress;
import acutance.solver.Phase;
import acutance.solver.SolverSettings;
import acutance.solver.Stop;
import acutance.solver.WolfeRule;
import acutance.sparse.Solution;
import acutance.sparse.SparseProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One toy problem, solved from x = 0 with a grid of fixed ω and with every adaptive variant. */
final class MatrixTrial {
    /** Above the longest run that the paper reports, 11,834 sweeps. */
    static final int MOST_SWEEPS = 12_000;

    static final double PAPER_TOLERANCE = SparseProblem.DEFAULT_SETTINGS.tolerance();

    private static final List<OmegaChoice> ADAPTIVE =
            List.of(OmegaChoice.ADAPTIVE, OmegaChoice.FREEZING, OmegaChoice.SHIFTED);
    private static final OmegaChoice GAUSS_SEIDEL = OmegaChoice.fixed(1);

    private final String name;
    private final Supplier<ToyProblem> maker;
    private final int divisions;
    private final double tolerance;
    private List<Outcome> scan = List.of();
    private List<Outcome> charted = List.of();

    /** @param divisions the grid of ω has steps of 1 / divisions */
    MatrixTrial(String name, Supplier<ToyProblem> maker, int divisions, double tolerance) {
        this.name = name;
        this.maker = maker;
        this.divisions = divisions;
        this.tolerance = tolerance;
    }

    String name() {
        return name;
    }

    void run(Workers workers) {
        ToyProblem toy = maker.get();
        List<OmegaChoice> choices = Stream.concat(ADAPTIVE.stream(), OmegaChoice.grid(divisions).stream())
                .toList();
        Outcome[] runs = new Outcome[choices.size()];
        workers.forEach(
                runs.length,
                i -> runs[i] = solve(toy, choices.get(i), tolerance).withColour(i));
        scan = List.of(runs);
        List<OmegaChoice> shown = Stream.concat(
                        ADAPTIVE.stream(), Stream.of(best().choice(), GAUSS_SEIDEL, OmegaChoice.fixed(1.5)))
                .distinct()
                .toList();
        charted = IntStream.range(0, shown.size())
                .mapToObj(i -> find(shown.get(i)).withColour(i))
                .toList();
        // The other histories, of up to half a million rows in all, are needed no further than their ends.
        scan = scan.stream().map(MatrixTrial::lastSweepOnly).toList();
    }

    static Outcome solve(ToyProblem toy, OmegaChoice choice, double tolerance) {
        List<Figures> history = new ArrayList<>();
        var settings = new SolverSettings(choice.method(WolfeRule.PAPER, null), MOST_SWEEPS, tolerance);
        Solution solution = toy.problem.solve(
                settings,
                (report, x) -> history.add(Figures.of(new Progress(report, OptionalDouble.of(toy.error(x))))));
        return new Outcome(choice, 0, history, solution.stop(), null);
    }

    OutputFolder files() {
        String caption = name + " · from x = 0 · the paper's constants · to a step of " + Numerals.brief(tolerance, 1);
        RunCsv csv = RunCsv.RUNS_ALONE;
        OutputFolder files = new Exports(() -> scan, caption, csv)
                .scan(List.of(Measure.SWEEPS))
                .include(
                        "",
                        new Exports(() -> charted, caption, csv)
                                .curves(List.of(Curve.ERROR, Curve.RESIDUAL, Curve.STEP, Curve.OMEGA)));
        for (int i = 0; i < ADAPTIVE.size(); i++) {
            int index = i;
            files.text(ADAPTIVE.get(i).slug() + ".csv", () -> csv.history(charted.get(index)));
        }
        return files.text("best-fixed.csv", () -> csv.history(charted.get(ADAPTIVE.size())));
    }

    /** Sweeps until the step is within the tolerance, a row for each trial. */
    static Table table(List<MatrixTrial> trials) {
        Table table = new Table(List.of(
                "Problem",
                "Tolerance",
                "Best omega",
                "Its sweeps",
                "omega = 1",
                "APSOR",
                "Frozen",
                "Frozen at",
                "Shifted",
                "Error, APSOR"));
        for (MatrixTrial trial : trials) {
            Outcome best = trial.best();
            table.add(List.of(
                    trial.name,
                    Numerals.brief(trial.tolerance, 1),
                    Numerals.brief(best.choice().omega(), 3),
                    sweeps(best),
                    sweeps(trial.find(GAUSS_SEIDEL)),
                    sweeps(trial.find(OmegaChoice.ADAPTIVE)),
                    sweeps(trial.find(OmegaChoice.FREEZING)),
                    trial.freeze(),
                    sweeps(trial.find(OmegaChoice.SHIFTED)),
                    Numerals.brief(Measure.ERROR.of(trial.find(OmegaChoice.ADAPTIVE)), 1)));
        }
        return table;
    }

    private Outcome best() {
        return OmegaScan.fixed(scan).stream()
                .min(Comparator.comparingInt(Outcome::sweeps).thenComparingDouble(Measure.STEP::of))
                .orElseThrow();
    }

    private Outcome find(OmegaChoice choice) {
        return scan.stream()
                .filter(run -> run.choice().equals(choice))
                .findFirst()
                .orElseThrow();
    }

    private String freeze() {
        return charted.get(ADAPTIVE.indexOf(OmegaChoice.FREEZING)).history().stream()
                .map(Figures::report)
                .filter(report -> report.phase() == Phase.FROZEN)
                .findFirst()
                .map(first -> String.format(Locale.ROOT, "%.2f, sweep %d", first.omega(), first.sweep()))
                .orElse("never");
    }

    static String sweeps(Outcome run) {
        return (run.stop() == Stop.CONVERGED ? "" : "> ") + run.sweeps();
    }

    private static Outcome lastSweepOnly(Outcome run) {
        return new Outcome(run.choice(), run.colour(), List.of(run.last()), run.stop(), null);
    }
}
