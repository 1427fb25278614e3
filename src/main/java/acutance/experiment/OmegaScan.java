package acutance.experiment;

import acutance.experiment.chart.Axis;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Series;
import acutance.restore.Plan;
import acutance.restore.Restorer;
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

    /** The colour of the curve through the fixed ω. */
    public static final int FIXED_COLOUR = 6;

    private OmegaScan() {}

    /**
     * Runs the choices one after another, so that only one is in memory. Unless the settings give a tolerance, all
     * get the same number of sweeps, so that their results can be compared.
     *
     * @param listener hears of all the runs so far, after each
     * @throws CancellationException if the restorer's workers are cancelled
     */
    public static List<Outcome> run(Restorer restorer, Subject subject, Consumer<List<Outcome>> listener) {
        Plan plan = subject.plan();
        Subject even = plan.settings().tolerance() != null
                ? subject
                : new Subject(
                        subject.input(),
                        plan.withStopping(plan.expectedSweeps(), 0),
                        subject.truth(),
                        subject.region());
        List<Outcome> runs = new ArrayList<>();
        for (OmegaChoice choice : CHOICES) {
            Outcome run =
                    new Comparison(restorer, even, List.of(choice)).finish().get(0);
            if (run.stop() == Stop.CANCELLED) {
                throw new CancellationException();
            }
            runs.add(run);
            listener.accept(List.copyOf(runs));
        }
        return runs;
    }

    /** A measure against the fixed ω, which must rise through the list, with each adaptive run as a line across. */
    public static Chart chart(List<Outcome> runs, Measure measure) {
        Series curve = Series.of(
                "Fixed ω", FIXED_COLOUR, fixed(runs), run -> run.choice().omega(), measure::of);
        return new Chart("Outcome against ω", Axis.OMEGA, measure.axis(), List.of(curve))
                .withLevels(runs.stream()
                        .filter(run -> !run.choice().isFixed())
                        .map(run -> new Chart.Level(run.choice().label(), run.colour(), measure.of(run)))
                        .toList());
    }

    /** The best fixed ω beside the adaptive run, in a sentence. The scan must have got as far as one fixed ω. */
    public static String verdict(List<Outcome> runs, Measure measure) {
        Outcome best = measure.best(fixed(runs));
        long equals = fixed(runs).stream()
                .filter(run -> measure.text(run).equals(measure.text(best)))
                .count();
        return "Best fixed: " + measure.text(best) + ", at " + best.choice().label()
                + (equals > 1 ? " and " + (equals - 1) + " more" : "") + ". Adaptive: " + measure.text(runs.get(0))
                + ".";
    }

    public static List<Outcome> fixed(List<Outcome> runs) {
        return runs.stream().filter(run -> run.choice().isFixed()).toList();
    }
}
