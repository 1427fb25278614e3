package acutance.experiment;

import acutance.restore.Progress;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one run has done so far.
 *
 * @param colour its index in the chart palette
 * @param stop null while it goes on
 * @param psnr NaN, like {@code ssim}, where it has not been measured
 */
public record Outcome(
        OmegaChoice choice,
        int colour,
        List<Progress> history,
        @Nullable Stop stop,
        double psnr,
        double ssim) {
    public Outcome {
        history = List.copyOf(history);
    }

    public Outcome(OmegaChoice choice, int colour, List<Progress> history, @Nullable Stop stop) {
        this(choice, colour, history, stop, Double.NaN, Double.NaN);
    }

    public Outcome withColour(int value) {
        return new Outcome(choice, value, history, stop, psnr, ssim);
    }

    /** As it stood after an earlier sweep. */
    public Outcome after(int sweep) {
        return sweep >= history.size() ? this : new Outcome(choice, colour, history.subList(0, sweep), null);
    }

    public int sweeps() {
        return history.isEmpty() ? 0 : history.get(history.size() - 1).report().sweep();
    }

    /** A value of the last sweep; NaN before the first. */
    double last(ToDoubleFunction<Progress> value) {
        return history.isEmpty() ? Double.NaN : value.applyAsDouble(history.get(history.size() - 1));
    }

    List<SweepReport> reports() {
        return history.stream().map(Progress::report).toList();
    }
}
