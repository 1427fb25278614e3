package acutance.sparse;

import acutance.solver.Method;
import acutance.solver.Solver;
import acutance.solver.SolverSettings;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.solver.WolfeRule;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * A convex quadratic problem over a box, x ≥ 0 unless told otherwise. It is immutable, holds copies of what it is
 * given, and may be solved many times, from several threads at once. Faulty input throws {@link
 * IllegalArgumentException} with a message fit for users, in which rows and columns count from 1.
 */
public final class SparseProblem {
    /** APSOR with the paper's constants and its tolerance, 10⁻¹⁰, for at most 100,000 sweeps. */
    public static final SolverSettings DEFAULT_SETTINGS =
            new SolverSettings(new Method.Apsor(WolfeRule.PAPER), 100_000, 1e-10);

    private final Form form;
    private final Box box;
    private final double[] start;
    private final @Nullable Long shuffleSeed;

    /** Watches a solve. */
    @FunctionalInterface
    public interface Monitor {
        /**
         * Called after every sweep. Returning false cancels the solve.
         *
         * @param x a read-only view, which the next sweep changes
         */
        boolean proceed(SweepReport report, DoubleBuffer x);
    }

    private SparseProblem(Form form, Box box, double[] start, @Nullable Long shuffleSeed) {
        this.form = form;
        this.box = box;
        this.start = start;
        this.shuffleSeed = shuffleSeed;
    }

    private static SparseProblem of(Form form) {
        return new SparseProblem(form, Box.nonnegative(form.size()), new double[form.size()], null);
    }

    /** Minimise ½xᵀAx − xᵀb, where A is symmetric positive semidefinite with a positive diagonal. */
    public static SparseProblem quadratic(DMatrixSparseCSC a, double[] b) {
        return of(new QuadraticForm(a, b));
    }

    /** Minimise ½‖Cx − d‖², without forming CᵀC. An unknown whose column is zero stays at its start. */
    public static SparseProblem leastSquares(DMatrixSparseCSC c, double[] d) {
        return of(new NormalForm(c, d));
    }

    /** The number of unknowns. */
    public int size() {
        return form.size();
    }

    /** The same bounds on every unknown. Either may be infinite. */
    public SparseProblem withBounds(double lower, double upper) {
        return withBounds(Vectors.filled(size(), lower), Vectors.filled(size(), upper));
    }

    /** Bounds for each unknown. Any may be infinite. */
    public SparseProblem withBounds(double[] lower, double[] upper) {
        Vectors.requireOneEach(lower, "the lower bound", size());
        Vectors.requireOneEach(upper, "the upper bound", size());
        return new SparseProblem(form, new Box(lower, upper), start, shuffleSeed);
    }

    /** Starts from the point of the box nearest to x, instead of the one nearest to 0. */
    public SparseProblem withStart(double[] x) {
        Vectors.requireOneEach(x, "the start", size());
        return new SparseProblem(form, box, Vectors.finiteCopy(x, "the start"), shuffleSeed);
    }

    /** Visits the unknowns in a fresh random order each sweep, instead of from first to last. */
    public SparseProblem withShuffledOrder(long seed) {
        return new SparseProblem(form, box, start, seed);
    }

    /** Solves with {@link #DEFAULT_SETTINGS}. */
    public Solution solve() {
        return solve(DEFAULT_SETTINGS);
    }

    public Solution solve(SolverSettings settings) {
        return solve(settings, (report, x) -> true);
    }

    /**
     * Solves under the eye of a monitor.
     *
     * @throws IllegalArgumentException if a step shows that A is not positive semidefinite
     */
    public Solution solve(SolverSettings settings, Monitor monitor) {
        double[] x = new double[size()];
        Arrays.setAll(x, i -> box.clamp(i, start[i]));
        DoubleBuffer view = DoubleBuffer.wrap(x).asReadOnlyBuffer();
        Random shuffle = shuffleSeed == null ? null : new Random(shuffleSeed);
        Solver solver = new Solver(new SparseSweeps(form, box, x, shuffle), settings);
        int sweeps = 0;
        boolean proceed = true;
        while (proceed && solver.stop().isEmpty()) {
            SweepReport report = solver.sweep().orElseThrow();
            sweeps = report.sweep();
            proceed = monitor.proceed(report, view.rewind());
        }
        return new Solution(
                x, solver.stop().orElse(Stop.CANCELLED), sweeps, form.at(x).objective(), kktResidual(x));
    }

    /**
     * How far a point of the box is from optimal: the length of the gradient, less the parts that press against a
     * bound, over ‖b‖ (b = Cᵀd for least squares; over 1 if b = 0). It is 0 exactly at a minimum.
     */
    public double kktResidual(double[] x) {
        Vectors.requireOneEach(x, "x", size());
        double length = box.projectedLength(x, form.at(x)::gradient);
        return Vectors.ratio(length, Vectors.length(size(), form.at(new double[size()])::gradient));
    }
}
