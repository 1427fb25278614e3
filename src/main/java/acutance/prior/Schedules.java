package acutance.prior;

import static acutance.prior.Schedule.NEVER;

import acutance.network.UNet;
import acutance.prior.Regulariser.PlugAndPlay.Round;
import acutance.prior.Schedule.Finish;
import acutance.prior.Schedule.PriorPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The priors, each as a {@link Schedule} for one picture's weights. */
public record Schedules(PriorParameters weights) {
    /** The first sweeps leave speckle, and weights drawn from the picture would keep it as edges. So these are even, and heavy. */
    private static final int EVEN_SWEEPS = 3;

    private static final int LEAST_SWEEPS = EVEN_SWEEPS + Regulariser.Irls.FALLING_SWEEPS + 3;
    private static final int USUAL_SWEEPS = 26;
    private static final int MOST_SWEEPS = 80;

    /** Of {@code edges}, before the denoiser comes in. */
    private static final int OPENING_SWEEPS = 18;

    /** After the network. With its μ the problem is well conditioned, but the first sweeps leave streaks, which the others wear off. */
    private static final int CLOSING_SWEEPS = 6;

    /** Of {@code edges}. With a kernel that is a little wrong it never settles, and further sweeps only draw the error more sharply. */
    private static final int MOST_BEFORE_NETWORK = 32;

    private static final int LEAST_BEFORE_NETWORK = 8;

    private static final double HOLDING_MU = 4;

    /** As a step of a pixel, this only catches a solve that has gone astray. */
    private static final double ANY_STEP = 0.02;

    /** With few photons: what is left of λ after the opening, the power of the noise by which that grows, and what is left of ε. */
    private static final double LAMBDA_SHARE = 0.17;

    private static final double SHARE_BY_NOISE = 0.6;
    private static final double EPSILON_SHARE = 0.16;

    /** Also the denoiser's noise and the first round's μ, each over that of {@code patches} halfway, and μ's growth to the last round. */
    private static final double NOISE_SHARE = 0.55;

    private static final double FIRST_MU = 0.14;
    private static final double MU_GROWTH = 50;

    public Schedule none() {
        return tikhonov(0, 50, 50);
    }

    public Schedule smooth() {
        return tikhonov(weights.smooth(), 30, 100);
    }

    private Schedule tikhonov(double weight, int usual, int most) {
        PriorPhase only = new PriorPhase(NEVER, NEVER, List.of(new Regulariser.Tikhonov(weight, 0)));
        return new Schedule(List.of(only), 0, NEVER, 0, new Finish(1, usual, most, weights.settledStep() / 2, NEVER));
    }

    public Schedule edges() {
        return weights.hasFewPhotons()
                ? withFewPhotons(6)
                : opened(
                        NEVER,
                        List.of(),
                        new Finish(LEAST_SWEEPS, USUAL_SWEEPS, MOST_SWEEPS, weights.settledStep(), USUAL_SWEEPS));
    }

    /** {@code edges}, stopped early, because the result is only a start for another solve. */
    public Schedule rough() {
        return opened(NEVER, List.of(), new Finish(LEAST_SWEEPS, LEAST_SWEEPS, LEAST_SWEEPS, ANY_STEP, LEAST_SWEEPS));
    }

    /** {@code edges} from a smaller level's result. The sweeps are known beforehand, so all tiles of a picture get the same. */
    public Schedule finishing(int sweeps) {
        return warm(1, new Finish(sweeps, sweeps, 2 * sweeps, ANY_STEP, NEVER));
    }

    /** The same, before a network. That would take streaks for detail, so momentum has no head start, and there is time to wear them off. */
    public Schedule preparing(int sweeps) {
        int enough = Math.max(LEAST_BEFORE_NETWORK, sweeps);
        return warm(0, new Finish(enough, enough, 2 * enough, ANY_STEP, NEVER));
    }

    /** {@code edges} from Wiener's estimate. Before so many sweeps, short steps only mean that the momentum has not built up. */
    public Schedule settling(int least) {
        return warm(0, new Finish(least, least + 2, MOST_SWEEPS, weights.settledStep(), 2 * least));
    }

    /** A schedule with the learned prior after it; the same one if there is no network. */
    public Schedule learned(Schedule opening, @Nullable UNet network) {
        return network == null
                ? opening
                : opening.closedBy(
                        new LearnedPrior(network, weights.conditions()), CLOSING_SWEEPS, MOST_BEFORE_NETWORK);
    }

    /** For a level that has no detail of its own. Were it solved afresh, the rings that the network took out would come back. */
    public Schedule holding() {
        PriorPhase only = new PriorPhase(NEVER, NEVER, List.of(new Regulariser.Proximal(HOLDING_MU)));
        return new Schedule(List.of(only), weights.outlier(), 1, 0, new Finish(1, 1, 2, ANY_STEP, NEVER));
    }

    /** A start that is nearly right has no speckle to wear off, so the final weights apply at once. */
    private Schedule warm(int headStart, Finish finish) {
        PriorPhase only =
                new PriorPhase(NEVER, 1, List.of(new Regulariser.Irls(weights.lambda(), weights.epsilon(), 1)));
        return new Schedule(List.of(only), weights.outlier(), 1, headStart, finish);
    }

    /** After the opening the denoiser acts alone, with a noise level that falls and a μ that grows. */
    public Schedule patches() {
        return weights.hasFewPhotons()
                ? withFewPhotons(16)
                : denoising(
                        20,
                        2,
                        NEVER,
                        List.of(),
                        progress -> new Round(weights.patchNoise(progress), weights.mu(progress)),
                        0.01);
    }

    /**
     * Both at once. Alone, {@code edges} turns the noise of few photons into blocks, and {@code patches} draws worms in the dark,
     * where the data weigh most. So the edges' weights are lightened and kept, while x is tied ever more closely to the denoiser.
     */
    private Schedule withFewPhotons(int rounds) {
        double share = LAMBDA_SHARE * Math.pow(weights.relativeNoise(), SHARE_BY_NOISE);
        return denoising(
                rounds,
                3,
                1,
                List.of(new Regulariser.Irls(share * weights.lambda(), EPSILON_SHARE * weights.epsilon(), 1)),
                progress -> new Round(
                        NOISE_SHARE * weights.patchNoise(0.5),
                        FIRST_MU * weights.mu(0.5) * Math.pow(MU_GROWTH, progress)),
                ANY_STEP);
    }

    /** @param round as the progress goes from 0 to 1 */
    private Schedule denoising(
            int count,
            int sweepsInRound,
            int momentumFrom,
            List<Regulariser> others,
            DoubleFunction<Round> round,
            double step) {
        List<Round> rounds = IntStream.range(0, count)
                .mapToObj(i -> round.apply(i / (count - 1.0)))
                .toList();
        List<Regulariser> all = new ArrayList<>(others);
        all.add(new Regulariser.PlugAndPlay(rounds, sweepsInRound, others.isEmpty()));
        int sweeps = OPENING_SWEEPS + count * sweepsInRound;
        return opened(
                OPENING_SWEEPS - EVEN_SWEEPS,
                List.of(new PriorPhase(NEVER, momentumFrom, all)),
                new Finish(sweeps, sweeps, sweeps, step, NEVER));
    }

    /** Even weights, and then so many sweeps of IRLS. With less noise the final weights are smaller, so it starts further above them. */
    private Schedule opened(int sweeps, List<PriorPhase> later, Finish finish) {
        double continuation = Math.max(1, 2.5 / Math.sqrt(weights.relativeNoise()));
        List<PriorPhase> phases = new ArrayList<>();
        phases.add(new PriorPhase(
                EVEN_SWEEPS,
                EVEN_SWEEPS,
                List.of(new Regulariser.Tikhonov(0.3 * weights.smooth(), weights.openingWeight()))));
        phases.add(new PriorPhase(
                sweeps, EVEN_SWEEPS, List.of(new Regulariser.Irls(weights.lambda(), weights.epsilon(), continuation))));
        phases.addAll(later);
        return new Schedule(phases, weights.outlier(), 2, 0, finish);
    }
}
