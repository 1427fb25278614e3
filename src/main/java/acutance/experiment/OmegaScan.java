package acutance.experiment;

import acutance.experiment.chart.Chart;
import acutance.experiment.chart.ChartAxis;
import acutance.experiment.chart.Series;
import acutance.parallel.Workers;
import acutance.solver.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The search for the best fixed ω that the adaptive method is meant to save. */
public final class OmegaScan {
    /** The adaptive run, then ω = 0.1, 0.2, …, 1.9. */
    public static final List<OmegaChoice> CHOICES = Stream.concat(
                    Stream.of(OmegaChoice.ADAPTIVE), OmegaChoice.grid(10).stream())
            .toList();

    private static final int FIXED_COLOUR = 1;

    private OmegaScan() {}

    /**
     * Runs the choices one after another, so that only one is in memory.
     *
     * @param listener hears of all the runs so far, after each
     * @throws CancellationException if the workers are cancelled
     */
    public static List<Outcome> run(TestProblem problem, Workers workers, Consumer<List<Outcome>> listener) {
        List<Outcome> runs = new ArrayList<>();
        for (OmegaChoice choice : CHOICES) {
            Comparison one = new Comparison(problem, List.of(choice));
            do {
                workers.checkCancelled();
            } while (one.advance());
            runs.add(one.outcomes().get(0).withColour(choice.isFixed() ? FIXED_COLOUR : 0));
            listener.accept(List.copyOf(runs));
        }
        return runs;
    }

    /** A measure against the fixed ω, which must rise through the list, with each adaptive run as a line across. */
    public static Chart chart(List<Outcome> runs, Measure measure) {
        Series curve = Series.of(
                "Fixed ω", FIXED_COLOUR, fixed(runs), run -> run.choice().omega(), run -> figure(run, measure));
        Stream<Chart.Level> adaptive = runs.stream()
                .filter(run -> !run.choice().isFixed())
                .map(run -> new Chart.Level(run.choice().label(), run.colour(), figure(run, measure)));
        Stream<Chart.Level> input = Curve.inputLevel(runs, measure::of).stream().filter(level -> measure.isQuality());
        return new Chart(measure.label() + " against ω", ChartAxis.OMEGA, measure.axis(), List.of(curve))
                .withLevels(Stream.concat(adaptive, input).toList());
    }

    /** A race that was not finished has no count of sweeps. */
    private static double figure(Outcome run, Measure measure) {
        return measure == Measure.SWEEPS && run.isRace() && run.stop() != Stop.CONVERGED ? Double.NaN : measure.of(run);
    }

    /** The best fixed ω beside the adaptive run, in a sentence. The scan must have got as far as one fixed ω. */
    public static String verdict(List<Outcome> runs, Measure measure) {
        Outcome best = measure.best(fixed(runs));
        long equals = fixed(runs).stream()
                .filter(run -> measure.text(run).equals(measure.text(best)))
                .count();
        long worse = runs.stream().filter(Outcome::isWorseThanInput).count();
        long unfinished = runs.stream()
                .filter(run -> Double.isNaN(figure(run, Measure.SWEEPS)))
                .count();
        return "Best fixed: " + measure.text(best) + ", at " + best.choice().label()
                + (equals > 1 ? " and " + (equals - 1) + " more" : "") + ". APSOR: " + measure.text(runs.get(0)) + "."
                + (worse == 0
                        ? ""
                        : " " + (worse == runs.size() ? "Every run ends" : worse + " of " + runs.size() + " runs end")
                                + " worse than the input.")
                + (unfinished == 0 ? "" : " " + unfinished + " ran out of sweeps.");
    }

    public static List<Outcome> fixed(List<Outcome> runs) {
        return runs.stream().filter(run -> run.choice().isFixed()).toList();
    }
}
