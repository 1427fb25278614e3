package acutance.prior;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A prior at work: its phases, and when it is finished. The last phase goes on for as long as the sweeps do. Sweeps are counted from 1.
 *
 * @param cauchyScale the misfit that counts half, from sweep {@code cauchyFrom} on
 * @param headStart the momentum is that of so many sweeps later
 * @param closing what follows once the phases have finished; null for nothing
 */
public record Schedule(
        List<PriorPhase> phases,
        double cauchyScale,
        int cauchyFrom,
        int headStart,
        Finish finish,
        @Nullable PriorPhase closing) {
    static final int NEVER = Integer.MAX_VALUE;

    Schedule(List<PriorPhase> phases, double cauchyScale, int cauchyFrom, int headStart, Finish finish) {
        this(phases, cauchyScale, cauchyFrom, headStart, finish, null);
    }

    /** With a last phase of so many sweeps. It begins when the others have finished, or at the latest sweep. */
    public Schedule closedBy(Regulariser last, int sweeps, int latest) {
        Finish sooner =
                new Finish(finish.least, finish.usual, Math.min(finish.most, latest), finish.step, finish.capFrom);
        return new Schedule(
                phases, cauchyScale, cauchyFrom, headStart, sooner, new PriorPhase(sweeps, NEVER, List.of(last)));
    }

    public int mostSweeps() {
        return finish.most + (closing == null ? 0 : closing.sweeps);
    }

    public int usualSweeps() {
        return finish.usual + (closing == null ? 0 : closing.sweeps);
    }

    private Stream<PriorPhase> all() {
        return Stream.concat(phases.stream(), Stream.ofNullable(closing));
    }

    /** One phase. From sweep {@code momentumFrom} of the whole schedule, x is first carried on along its last movement. */
    public record PriorPhase(int sweeps, int momentumFrom, List<Regulariser> regularisers) {}

    /**
     * When it is finished.
     *
     * @param least the first sweep after which a short step means that the picture is finished
     * @param step the root-mean-square step of a pixel at which it has stopped improving
     * @param capFrom from this sweep on, a few pixels that flicker no longer count as movement
     */
    public record Finish(int least, int usual, int most, double step, int capFrom) {}

    /** Memory beyond the problem's own, in planes of its size. */
    public int planes(int channels) {
        return (phases.stream().anyMatch(phase -> phase.momentumFrom != NEVER) ? 2 * channels : 0)
                + all().flatMap(phase -> phase.regularisers.stream())
                        .mapToInt(each -> each.planes(channels))
                        .sum();
    }

    /** See {@link Regulariser#reach}. */
    public int reach() {
        return all().flatMap(phase -> phase.regularisers.stream())
                .mapToInt(Regulariser::reach)
                .max()
                .orElse(0);
    }

    public String describe() {
        return all().map(phase ->
                        phase.regularisers.stream().map(Regulariser::describe).collect(Collectors.joining(" with ")))
                .collect(Collectors.joining("; then "));
    }
}
