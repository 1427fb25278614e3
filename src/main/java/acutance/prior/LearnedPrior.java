package acutance.prior;

import acutance.image.Picture;
import acutance.network.UNet;
import acutance.parallel.Workers;
import acutance.sweep.Fit;

/**
 * A network sets the target z and each pixel's weight μ, from the {@link Features} of a solve that has nearly finished. The edges'
 * weights go, which leaves ½Σ vᵢ(Cx − d)ᵢ² + ½Σ μᵢ(x − z)ᵢ². src/train/network.py has the twin that is trained.
 *
 * <p>Its outputs for a pixel are a change in each channel, the shares of d − x and of each of the {@link Bands} to add to that, and μ.
 */
public record LearnedPrior(UNet network, Conditions told) implements Regulariser {
    static final int OUTPUTS = 8;
    private static final int RETREAT = 3;
    private static final int GATES = 4;
    private static final int MU = 7;

    private static final float USUAL_MU = 0.2f;
    private static final float MU_RANGE = 3.5f;
    private static final float MOST_BEYOND = 10;

    /** A network draws a faint pattern even on an even picture, which must stay as it is. So its changes fade with the misfit. */
    private static final float FAINT_MISFIT = 0.6f;

    @Override
    public Step begin() {
        return (problem, sweep, workers) -> {
            if (sweep == 0) {
                Fit fit = problem.fit();
                float[] mu = aim(fit, workers);
                problem.setEdgeWeights(0);
                problem.moveTo(fit.x(), mu);
            }
        };
    }

    /** Turns the fit's x into z, and returns μ. */
    public float[] aim(Fit fit, Workers workers) {
        Features features = Features.of(fit, told, workers);
        float[][] planes = features.planes();
        Picture x = fit.x();
        float[] mu = new float[x.width() * x.height()];
        network.run(planes, features.numbers(), fit.frame(), workers, (y, row, first) -> {
            for (int i = y * x.width(), at = first; i < (y + 1) * x.width(); i++, at += OUTPUTS) {
                float unit =
                        told.unit() * Math.min(1, (planes[Features.MISFIT][i] - Features.NO_MISFIT) / FAINT_MISFIT);
                float common = 0;
                for (int band = 0; band < MU - GATES; band++) {
                    common += row[at + GATES + band] * planes[Features.BANDS + band][i];
                }
                for (int c = 0; c < x.channels(); c++) {
                    float own = x.channels() > 1 ? row[at + c] : (row[at] + row[at + 1] + row[at + 2]) / 3;
                    float value = x.plane(c)[i];
                    float towards = planes[Features.TOWARDS_DATA + c][i];
                    float change = unit * bounded(own + common + row[at + RETREAT] * towards, 2 * towards);
                    // What stays white keeps its light above white.
                    x.plane(c)[i] = value <= 1
                            ? value + change
                            : 1 + change + (value - 1) * Math.max(0, Math.min(1, 1 + 10 * change));
                }
                mu[i] = weight(row[at + MU]);
            }
        });
        return mu;
    }

    /** In units. On a picture unlike any that it has met, a network may give anything, so z stays near the span from x to d. */
    private static float bounded(float change, float toData) {
        float most = (toData > 0 ? toData : 0) + MOST_BEYOND;
        float least = (toData < 0 ? toData : 0) - MOST_BEYOND;
        return change > most ? most : change < least ? least : change;
    }

    /** The usual μ times exp(R·tanh(output / R)). Math.tanh would take longer than the network does. */
    private static float weight(float output) {
        double tanh = 1 - 2 / (1 + Math.exp(2 * output / MU_RANGE));
        return USUAL_MU * (float) Math.exp(MU_RANGE * tanh);
    }

    /** z and μ, the fit, and the features with their scratch. */
    @Override
    public int planes(int channels) {
        return 4 * channels + 12;
    }

    @Override
    public int reach() {
        return 24;
    }

    @Override
    public String describe() {
        return "the learned prior";
    }
}
