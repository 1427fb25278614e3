package acutance.volume;

import acutance.engine.Sweeps;
import acutance.parallel.Workers;
import acutance.solver.SolverSettings;
import acutance.text.Numbers;
import java.util.List;
import java.util.Objects;

/**
 * The weights with which a stack is solved. {@code src/bench/run volume} shows what each strength gives on drawn specimens.
 *
 * @param strength a factor on the prior's weight
 * @param keepsEdges whether the prior is Good's roughness, and not Tikhonov's
 */
public record VolumeRecipe(VolumeModel model, Sweeps sweeps, double strength, boolean keepsEdges) {
    /** The weight between voxels of the specimen's brightness is this, times powers of the noise over that brightness and of Σ tap². */
    private static final double LAMBDA = 0.45;

    private static final double LAMBDA_BY_NOISE = 1.4;
    private static final double LAMBDA_BY_NORM = 0.5;

    /** As shares of the specimen's brightness: the light below which all is smoothed alike, and the error of any real PSF. */
    private static final double EPSILON = 0.1;

    private static final double PSF_ERROR = 0.01;

    /**
     * The cost of light inside the stack, as the share of the noise that the data may go short by. Within the noise, haze fits as well from
     * inside the stack as from beyond it. With no cost it would be counted as the specimen's; with more, the specimen's light would be pushed out.
     */
    private static final double SPARSITY = 0.014;

    /** The run stops when a round changes the result by this share of its norm. */
    private static final double SETTLED_CHANGE = 0.015;

    private static final int USUAL_ROUNDS = 20;
    private static final int MOST_ROUNDS = 200;

    /** ρ is Σ tap², the mean of |H|² over all frequencies. */
    RoughnessSweep.Weights weights() {
        double norm = model.psf().squaredNorm();
        double brightness = model.brightness();
        double weight =
                strength * LAMBDA * Math.pow(error() / brightness, LAMBDA_BY_NOISE) * Math.pow(norm, LAMBDA_BY_NORM);
        return new RoughnessSweep.Weights(
                (float) norm,
                (float) (weight * brightness),
                (float) (keepsEdges ? EPSILON * brightness : brightness),
                keepsEdges ? 0.5f : 0);
    }

    double sparsity() {
        return SPARSITY * error();
    }

    /** Of a usual voxel: the noise, and what the PSF gets wrong. */
    private double error() {
        return Math.hypot(model.noise().usual(), PSF_ERROR * model.brightness());
    }

    /** For each block. */
    public int mostRounds() {
        return Objects.requireNonNullElse(sweeps.limit(), MOST_ROUNDS);
    }

    public int usualRounds() {
        return sweeps.tolerance() == null ? Math.min(mostRounds(), USUAL_ROUNDS) : mostRounds();
    }

    SplitProblem problem(Volume block, Workers workers) {
        return new SplitProblem(
                block, this, sweeps.tolerance() == null ? SETTLED_CHANGE : Double.POSITIVE_INFINITY, workers);
    }

    /** With no tolerance of its own, any step passes, and the problem says when it has settled. */
    SolverSettings solverSettings() {
        return new SolverSettings(
                sweeps.method(), mostRounds(), Objects.requireNonNullElse(sweeps.tolerance(), Double.MAX_VALUE));
    }

    /** In words. */
    public List<String> describe() {
        return List.of("about " + usualRounds() + " rounds of ADMM, each with one sweep: "
                + (keepsEdges ? "Good's roughness" : "Tikhonov") + ", lambda "
                + Numbers.format(weights().lambda(), 3));
    }
}
