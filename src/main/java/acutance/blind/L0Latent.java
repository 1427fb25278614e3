package acutance.blind;

import acutance.numeric.Fft;
import acutance.numeric.LatentLoops;
import acutance.numeric.Spectrum;
import acutance.parallel.Workers;
import java.util.Arrays;

/**
 * A sharp picture with few edges that a kernel would blur into a {@link Patch}. For one thread.
 *
 * <p>It minimises ‖k ∗ x − y‖² + λ·(the number of non-zero gradients) by half-quadratic splitting (Xu, Lu, Xu and Jia,
 * "Image smoothing via L0 gradient minimization", 2011). Each round keeps the gradients u whose square is above λ / β, and
 * then solves ‖k ∗ x − y‖² + β‖∇x − u‖² by FFT. In the patch's margin, y is unknown, and is set to k ∗ x.
 */
final class L0Latent {
    /** The squared gradient that is kept in the first round. */
    private static final double FIRST_THRESHOLD = 0.1;

    /** The factor on β from round to round. */
    private static final double GROWTH = 2.5;

    final Patch patch;
    final Fft fft;

    /** The cartoon, and the patch with its margin filled in from it. */
    final float[] x;

    final float[] y;

    /** k ∗ x after {@link #fillMargin}. A {@link #step} uses it as scratch space. */
    final float[] blurred;

    /** |∇|² at each frequency. */
    final float[][] gradientGain;

    final Spectrum kernel;

    private final Spectrum data;
    private final Spectrum solution;
    private final Spectrum work;

    L0Latent(Patch patch, Workers workers) {
        this.patch = patch;
        fft = new Fft(patch.width, patch.height, workers);
        x = fft.newPlane();
        y = patch.brightness.clone();
        blurred = fft.newPlane();
        data = fft.forward(y, fft.newSpectrum());
        kernel = fft.newSpectrum();
        solution = fft.newSpectrum();
        work = fft.newSpectrum();
        gradientGain = fft.gradientGain();
    }

    /** Solves for this kernel, with β rising to {@code lastBeta}. Returns the last threshold. */
    double draw(KernelEstimate draft, double lambda, double lastBeta) {
        double threshold = FIRST_THRESHOLD;
        begin(draft, lambda / threshold);
        while (true) {
            step(threshold, 0, lambda / threshold);
            if (lambda * GROWTH / threshold > lastBeta) {
                fillMargin();
                return threshold;
            }
            threshold /= GROWTH;
        }
    }

    /** Takes a kernel, and starts from the solution with no edges at all. */
    void begin(KernelEstimate draft, double beta) {
        Arrays.fill(x, 0);
        for (int i = 0; i < draft.taps.length; i++) {
            x[fft.wrapped(draft.x(i), draft.y(i))] += draft.taps[i];
        }
        fft.forward(x, kernel);
        solve(work.clear(), beta);
    }

    /** One round. With a softness of 1, kept gradients also shrink: the non-negative garrote. */
    void step(double threshold, double softness, double beta) {
        int width = patch.width;
        float[] above = new float[width];
        forEachRowOfEdges(x, threshold, softness, (row, across, down) -> {
            if (row >= 0) {
                LatentLoops.BEST.transposedGradient(across, down, above, blurred, row * width);
            }
            System.arraycopy(down, 0, above, 0, width);
        });
        solve(fft.forward(blurred, work), beta);
    }

    interface RowOfEdges {
        /** Pixel i's difference to the right is at i + 1 in {@code across}. */
        void take(int row, float[] across, float[] down);
    }

    /** Gives the gradients of a plane that pass a threshold, from row −1, which is the last row again. */
    void forEachRowOfEdges(float[] plane, double threshold, double softness, RowOfEdges taker) {
        int width = patch.width;
        float[] line = new float[width + 1];
        float[] across = new float[width + 1];
        float[] down = new float[width];
        for (int row = -1; row < patch.height; row++) {
            System.arraycopy(plane, fft.wrapped(0, row), line, 0, width);
            line[width] = line[0];
            LatentLoops.BEST.keepEdges(
                    line, plane, fft.wrapped(0, row + 1), (float) threshold, (float) softness, across, down);
            across[0] = across[width];
            taker.take(row, across, down);
        }
    }

    private void solve(Spectrum edges, double beta) {
        for (int strip = 0; strip < edges.strips(); strip++) {
            LatentLoops.BEST.deconvolve(edges, kernel, data, gradientGain[strip], (float) beta, strip);
        }
        solution.copy(edges);
        fft.inverse(edges, x);
    }

    void fillMargin() {
        work.clear();
        for (int strip = 0; strip < work.strips(); strip++) {
            LatentLoops.BEST.addProduct(work, kernel, 1, solution, strip);
        }
        fft.inverse(work, blurred);
        for (int row = 0; row < patch.height; row++) {
            int known = row < patch.seen.height() ? patch.seen.width() : 0;
            int from = row * patch.width + known;
            System.arraycopy(blurred, from, y, from, patch.width - known);
        }
        fft.forward(y, data);
    }
}
