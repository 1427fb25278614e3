package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/**
 * Iteratively reweighted least squares (IRLS) for a sparse-gradient prior, as in Levin, Fergus, Durand and Freeman, "Image
 * and depth from a conventional camera with a coded aperture" (2007). It has three stages.
 *
 * <ol>
 *   <li>Even, heavy weights. The first sweeps leave speckle, and weights drawn from the picture would keep it as edges.
 *   <li>Weights from the picture, with λ and ε falling to their final values.
 *   <li>Weights from the picture, until it settles.
 * </ol>
 *
 * Each reweighting starts from a point carried on along the last movement, as in Nesterov's method. That about halves the sweeps.
 *
 * @param rough whether to stop early in the third stage, because the result is only a start for another solve
 */
public record EdgesSchedule(PriorParameters parameters, boolean rough) implements Schedule {
    private static final int EVEN_SWEEPS = 3;
    private static final int FALLING_SWEEPS = 6;
    private static final double MOST_MOMENTUM = 0.87;
    static final double FLICKER = 0.005;

    /** Above this ω, full momentum would amplify the overshoot of over-relaxation, so it is reduced. */
    private static final double STABLE_OMEGA = 1.12;

    public EdgesSchedule(PriorParameters parameters) {
        this(parameters, false);
    }

    @Override
    public void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        if (sweep >= EVEN_SWEEPS) {
            problem.extrapolate(momentum(sweep, omega));
        }
        if (sweep == 2) {
            problem.setCauchyScale(parameters.outlier());
        }
        if (sweep == usualSweeps()) {
            problem.capReportedSteps(FLICKER);
        }
        if (sweep <= EVEN_SWEEPS) {
            problem.setEdgeWeights(parameters.openingWeight() * Math.pow(0.3, sweep - 1) + 0.3 * parameters.smooth());
        } else {
            problem.tieColours();
            // Less noise means smaller final weights, so λ and ε start further above them.
            double height = Math.max(1, 2.5 / Math.sqrt(parameters.relativeNoise()));
            double excess = Math.pow(height, Math.max(0, 1 - (sweep - EVEN_SWEEPS - 1.0) / FALLING_SWEEPS));
            problem.updateIrlsWeights(parameters.lambda() * Math.pow(excess, 2.5), parameters.epsilon() * excess);
        }
    }

    static double momentum(int sweep, double omega) {
        double room = Math.min(1, (2 - omega) / (2 - STABLE_OMEGA));
        return Math.min(MOST_MOMENTUM * room * room, (sweep - 1.0) / (sweep + 1));
    }

    @Override
    public int firstSettledSweep() {
        return EVEN_SWEEPS + FALLING_SWEEPS + 3;
    }

    @Override
    public double settledStep() {
        return rough ? FinishingSchedule.ANY_STEP : parameters.settledStep();
    }

    @Override
    public int usualSweeps() {
        return rough ? firstSettledSweep() : 26;
    }

    @Override
    public int sweepLimit() {
        return rough ? firstSettledSweep() : 80;
    }

    @Override
    public int extraPlanes(int channels) {
        return 2 * channels;
    }
}
