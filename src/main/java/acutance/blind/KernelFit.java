package acutance.blind;

import acutance.numeric.Fft;
import acutance.numeric.LatentLoops;
import acutance.numeric.Spectrum;
import acutance.parallel.Workers;
import acutance.solver.Method;
import acutance.solver.Solver;
import acutance.solver.SolverSettings;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.solver.WolfeRule;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Fits the kernel that best turns a cartoon's edges u into the picture's gradient: it minimises ‖k ∗ u − ∇y‖², as in Cho
 * and Lee, "Fast motion deblurring" (2009). The normal equations are correlations, made by FFT, and APSOR solves them. For
 * one thread.
 */
final class KernelFit {
    /** Armijo's constant of ½ steers each step to the minimum along its own line, as it does for pictures. */
    private static final Method METHOD = new Method.Apsor(new WolfeRule(0.5, 0.95, 1.15, 1.4, 0.85));

    private static final int MOST_SWEEPS = 12;

    /** A sweep that moves the kernel by less than this share of its norm is the last. */
    private static final double TOLERANCE = 3e-3;

    private final L0Latent cartoon;
    private final Fft fft;
    private final float[][] planes;
    private final Spectrum[] edges;
    private final Spectrum work;
    private final float[] explained;
    private final Spectrum sum;

    KernelFit(L0Latent cartoon) {
        this.cartoon = cartoon;
        fft = cartoon.fft;
        planes = new float[][] {fft.newPlane(), fft.newPlane()};
        edges = new Spectrum[] {fft.newSpectrum(), fft.newSpectrum()};
        work = fft.newSpectrum();
        explained = fft.newPlane();
        sum = fft.newSpectrum();
    }

    /**
     * @param room above 0 wherever taps may lie
     * @param threshold the least squared gradient that counts as an edge
     * @param ridge added to A's diagonal, as a share of it
     */
    KernelEstimate fit(
            KernelEstimate start, KernelEstimate room, double threshold, double ridge, Consumer<SweepReport> listener) {
        KernelEstimate boxed = start.boxed(room.left, room.top, room.width, room.height);
        Equations equations = equations(boxed, threshold);
        if (equations.isEmpty()) {
            return boxed;
        }
        KernelProblem problem = new KernelProblem(equations.offsets, equations.descent, boxed, ridge);
        return boxed.withTaps(solve(problem.confinedTo(room.taps), listener, fft.workers()));
    }

    /** A and b − Ak, as {@link KernelProblem} takes them. */
    static final class Equations {
        final float[] offsets;
        final float[] descent;

        Equations(float[] offsets, float[] descent) {
            this.offsets = offsets;
            this.descent = descent;
        }

        /** Whether the cartoon has no edges. */
        boolean isEmpty() {
            return !(offsets[offsets.length / 2] > 1e-9);
        }
    }

    /** For the kernel that the cartoon was drawn with, in the box where taps may lie. */
    Equations equations(KernelEstimate start, double threshold) {
        float[] influence = cartoon.patch.influence;
        gradients(cartoon.x, threshold);
        sum.clear();
        for (int direction = 0; direction < 2; direction++) {
            float[] plane = planes[direction];
            fft.forward(plane, edges[direction]);
            for (int i = 0; i < plane.length; i++) {
                plane[i] *= influence[i];
            }
            add(sum, fft.forward(plane, work), -1, work);
        }
        float[] offsets = sumOver(1 - start.width, 1 - start.height, 2 * start.width - 1, 2 * start.height - 1);

        gradients(cartoon.y, Float.MIN_NORMAL);
        sum.clear();
        for (int direction = 0; direction < 2; direction++) {
            float[] misfit = planes[direction];
            fft.inverse(add(work.clear(), cartoon.kernel, 1, edges[direction]), explained);
            for (int i = 0; i < misfit.length; i++) {
                misfit[i] = (misfit[i] - explained[i]) * influence[i] * influence[i];
            }
            add(sum, edges[direction], -1, fft.forward(misfit, work));
        }
        return new Equations(offsets, sumOver(start.left, start.top, start.width, start.height));
    }

    /** Returns the taps. */
    static float[] solve(KernelProblem problem, Consumer<SweepReport> listener, Workers workers) {
        double squaredNorm = 0;
        for (float tap : problem.taps()) {
            squaredNorm += tap * tap;
        }
        SolverSettings settings = new SolverSettings(METHOD, MOST_SWEEPS, TOLERANCE * Math.sqrt(squaredNorm));
        if (new Solver(problem, settings).run(listener, workers.cancelled()) == Stop.CANCELLED) {
            throw new CancellationException();
        }
        return problem.taps();
    }

    /** Puts the differences across and down into the two planes. */
    private void gradients(float[] plane, double threshold) {
        cartoon.forEachRowOfEdges(plane, threshold, 0, (row, across, down) -> {
            if (row >= 0) {
                System.arraycopy(across, 1, planes[0], row * down.length, down.length);
                System.arraycopy(down, 0, planes[1], row * down.length, down.length);
            }
        });
    }

    /** A sign of 1 adds a convolution, and −1 a correlation. */
    private static Spectrum add(Spectrum total, Spectrum a, float sign, Spectrum b) {
        for (int strip = 0; strip < total.strips(); strip++) {
            LatentLoops.BEST.addProduct(total, a, sign, b, strip);
        }
        return total;
    }

    /** The summed correlations at a box of offsets. */
    private float[] sumOver(int left, int top, int width, int height) {
        float[] plane = fft.inverse(sum, planes[0]);
        float[] box = new float[width * height];
        for (int i = 0; i < box.length; i++) {
            box[i] = plane[fft.wrapped(left + i % width, top + i / width)];
        }
        return box;
    }
}
