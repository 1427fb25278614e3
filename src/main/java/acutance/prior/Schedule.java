package acutance.prior;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A prior at work: its phases, and when it is finished. The last phase goes on for as long as the sweeps do. Sweeps are counted from 1.
 *
 * @param cauchyScale the misfit that counts half, from sweep {@code cauchyFrom} on
 * @param headStart the momentum is that of so many sweeps later
 */
public record Schedule(List<PriorPhase> phases, double cauchyScale, int cauchyFrom, int headStart, Finish finish) {
    static final int NEVER = Integer.MAX_VALUE;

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
                + phases.stream()
                        .flatMap(phase -> phase.regularisers.stream())
                        .mapToInt(each -> each.planes(channels))
                        .sum();
    }

    public String describe() {
        return phases.stream()
                .map(phase ->
                        phase.regularisers.stream().map(Regulariser::describe).collect(Collectors.joining(" with ")))
                .collect(Collectors.joining("; then "));
    }
}
