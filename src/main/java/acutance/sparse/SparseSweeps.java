package acutance.sparse;

import acutance.solver.Problem;
import acutance.solver.SweepResult;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The inner loop of the paper's Algorithm 1, on either form. It works on x in place. */
final class SparseSweeps implements Problem {
    private final Form form;
    private final Box box;
    private final double[] x;
    private final double[] step;
    private final double[] misfit;
    private final double[] misfitBefore;
    private final int[] order;
    private final @Nullable Random shuffle;
    private double sigma;

    SparseSweeps(Form form, Box box, double[] x, @Nullable Random shuffle) {
        this.form = form;
        this.box = box;
        this.x = x;
        this.shuffle = shuffle;
        step = new double[x.length];
        misfit = form.at(x).misfit;
        misfitBefore = new double[misfit.length];
        // A zero column of C leaves its unknown out of V.
        order = IntStream.range(0, x.length).filter(i -> form.diagonal[i] > 0).toArray();
    }

    @Override
    public SweepResult sweep(double omega) {
        if (shuffle != null) {
            shuffleOrder(shuffle);
        }
        System.arraycopy(misfit, 0, misfitBefore, 0, misfit.length);
        double stepSquared = 0;
        // Σ sᵢ(∇V(x)ᵢ + aᵢᵢsᵢ/2), each at the x of its moment: the exact change in V.
        double change = 0;
        for (int i : order) {
            double gradient = form.gradient(i, misfit) + sigma * x[i];
            double diagonal = form.diagonal[i] + sigma;
            double next = box.clamp(i, x[i] - omega * gradient / diagonal);
            double move = next - x[i];
            step[i] = move;
            if (move != 0) {
                stepSquared += move * move;
                change += move * (gradient + diagonal * move / 2);
                x[i] = next;
                form.move(i, move, misfit);
            }
        }
        double curvature = form.curvature(step, misfitBefore, misfit) + sigma * stepSquared;
        // The slope follows from change = slope + curvature / 2. Taken directly it would drown in rounding near the
        // minimum of a least-squares problem, whose misfit stays large while the steps vanish.
        return new SweepResult(
                change - curvature / 2,
                curvature,
                Math.sqrt(stepSquared),
                form.objective(x, misfit),
                form.residual(x, misfit, box));
    }

    private void shuffleOrder(Random random) {
        for (int last = order.length - 1; last > 0; last--) {
            int other = random.nextInt(last + 1);
            int kept = order[last];
            order[last] = order[other];
            order[other] = kept;
        }
    }

    @Override
    public double leastDiagonal() {
        return Arrays.stream(form.diagonal).filter(entry -> entry > 0).min().orElse(1);
    }

    @Override
    public void shift(double value) {
        sigma = value;
    }
}
