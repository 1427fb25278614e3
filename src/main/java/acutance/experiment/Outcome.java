package acutance.experiment;

import acutance.solver.Stop;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run has done so far.
 *
 * @param colour its index in the chart palette
 * @param history never empty. That of a picture begins at sweep 0
 * @param stop null while it goes on
 * @param input the figures of the blurred picture itself; null for a matrix problem
 */
public record Outcome(
        OmegaChoice choice,
        int colour,
        List<Figures> history,
        @Nullable Stop stop,
        @Nullable Figures input) {
    /** Half of the last digit that a table shows, in decibels. */
    private static final double ROUNDING = 0.005;

    public Outcome {
        history = List.copyOf(history);
    }

    public Outcome withColour(int value) {
        return new Outcome(choice, value, history, stop, input);
    }

    /** As it stood after an earlier sweep. */
    public Outcome after(int sweep) {
        return sweep >= sweeps()
                ? this
                : new Outcome(choice, colour, history.subList(0, history.size() - sweeps() + sweep), null, input);
    }

    public Figures last() {
        return history.get(history.size() - 1);
    }

    public int sweeps() {
        return last().sweep();
    }

    public boolean isWorseThanInput() {
        return input != null && last().psnr() < input.psnr() - ROUNDING;
    }

    /** Whether it goes on until it is at a set distance from the minimum. Only such runs have all done the same work in the end. */
    public boolean isRace() {
        return !Double.isNaN(last().distance());
    }

    /** The sweep of the least true error, if the error fell to it and has since risen by over 0.05 dB. */
    public Optional<Figures> leastError() {
        return history.stream()
                .min(Comparator.comparingDouble(Figures::error))
                .filter(least -> least.sweep() > 0 && least.psnr() > last().psnr() + 10 * ROUNDING);
    }

    /** How it stands, in a few words. */
    public String standing() {
        return Stream.of(
                        stop == Stop.CONVERGED ? "converged" : stop == Stop.DIVERGED ? "diverged" : "",
                        isWorseThanInput() ? "worse than the input" : "")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", but "));
    }
}
