package acutance.volume;

import acutance.image.Region;
import acutance.model.NoiseModel;
import acutance.parallel.Workers;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import java.util.stream.Stream;

/**
 * Minimises the Poisson misfit of Hx to a stack, plus x's roughness, over x ≥ 0, where x goes on outside the stack. A sweep would pay for
 * each of a PSF's 100,000 taps, so the problem is split by ADMM into u = Hs and x = s, as in Figueiredo and Bioucas-Dias, "Restoration of
 * Poissonian images using alternating direction optimization" (2010). With p and q the points that u and x are tied to, a round is
 *
 * <pre>
 * s ← argmin ‖Hs − (2u − p)‖² + ρ‖s − (2x − q)‖²      by FFTs
 * p ← p + α(Hs − u),  u ← argmin misfit(u) + ½‖u − p‖²    voxel by voxel; u = p where nothing was seen
 * q ← q + α(s − x),   x ← one {@link RoughnessSweep} towards q
 * </pre>
 *
 * So x is only ever changed by sweeps, and the solver chooses their ω. Values are light above the model's floor.
 */
final class SplitProblem implements Problem {
    /** x, its copy, p, q, and the spectra of H, s and Hs. */
    private static final int VOLUMES = 7;

    /**
     * Over-relaxation, α above 1, nearly halves the rounds. But a sweep over-relaxes too. Where the data fix s, a round multiplies the errors of x
     * and q by [1 − ω − αω, ω; −α, 1], which is stable only for α &lt; (4 − 2ω) / ω. So α is this share of that limit, and of 2.
     */
    private static final float RELAXATION = 0.92f;

    /** A variance is at least this share of the usual one, so that no dark voxel is believed absolutely. */
    private static final float LEAST_VARIANCE = 0.02f;

    private final Volume data;
    private final VolumeModel model;
    private final VolumeBlur blur;
    private final RoughnessSweep sweep;
    private final float rho;
    private final float sparsity;
    private final double settledChange;
    private final Workers workers;
    private final Volume x;
    private final float[][] p;
    private final float[][] q;

    /** d − Hs, and 0 where nothing was seen. */
    private final Volume residual;

    private float alpha;
    private float sigma;
    private double change = Double.POSITIVE_INFINITY;
    private boolean begun;

    /** See {@link VolumeSolve#brightening}. */
    double brightening = 1;

    /** @param settledChange the change of x inside the stack in one round, over its norm, at which it is settled */
    SplitProblem(Volume data, VolumeRecipe recipe, double settledChange, Workers workers) {
        this.data = data;
        this.settledChange = settledChange;
        this.workers = workers;
        model = recipe.model();
        blur = new VolumeBlur(model.psf(), data, workers);
        x = Volume.blank(blur.width, blur.height, blur.depth);
        workers.forEach(blur.depth, this::startPlane);
        p = Stream.of(x.planes()).map(float[]::clone).toArray(float[][]::new);
        q = Stream.of(x.planes()).map(float[]::clone).toArray(float[][]::new);
        residual = Volume.blank(data.width(), data.height(), data.depth());
        rho = recipe.weights().rho();
        sparsity = (float) recipe.sparsity();
        sweep = new RoughnessSweep(x, recipe.weights(), workers);
    }

    static long bytes(VolumePsf psf, Region part, int depth) {
        Volume taps = psf.taps();
        // A spectrum's rows and columns are rounded up to whole strips.
        long plane = (VolumeBlur.side(part.width(), taps.width()) + 16L)
                * (VolumeBlur.side(part.height(), taps.height()) + 16);
        return Float.BYTES
                * (VOLUMES * plane * VolumeBlur.side(depth, taps.depth()) + 2L * part.width() * part.height() * depth);
    }

    /** The data, with the outermost voxels repeated around them. */
    private void startPlane(int z) {
        float[] from = data.planes()[nearest(z - blur.first, data.depth())];
        float[] plane = x.planes()[z];
        for (int y = 0; y < blur.height; y++) {
            int row = nearest(y - blur.frame.y(), data.height()) * data.width();
            for (int i = 0; i < blur.width; i++) {
                float datum = from[row + nearest(i - blur.frame.x(), data.width())];
                plane[y * blur.width + i] =
                        Float.isNaN(datum) ? (float) model.mean() : Math.max(0, datum - model.floor());
            }
        }
    }

    private static int nearest(int position, int length) {
        return Math.max(0, Math.min(length - 1, position));
    }

    @Override
    public SweepResult sweep(double omega) {
        alpha = RELAXATION * (float) Math.min(2, (4 - 2 * omega) / omega);
        blur.invert(this::reflectData, this::reflectPrior, rho, this::takeBlurred, this::takeSharp);
        begun = true;
        SweepResult swept = sweep.sweep(q, (float) omega, sigma);
        double[][] sums = new double[data.depth()][4];
        workers.forEach(data.depth(), z -> {
            for (int y = 0; y < data.height(); y++) {
                measureRow(y, z, sums[z]);
            }
        });
        change = ratio(sums, 0, 1);
        brightening = Math.pow(ratio(sums, 1, 3), 2);
        return new SweepResult(swept.slope(), swept.curvature(), swept.step(), swept.objective(), ratio(sums, 2, 3));
    }

    /** Gives 2u − p, and takes αu off p, so that u need not be kept. */
    private void reflectData(int z, float[] into) {
        float[] tie = p[z];
        System.arraycopy(tie, 0, into, 0, tie.length);
        for (int y = 0; begun && isInside(z) && y < data.height(); y++) {
            fitRow(data.planes()[z - blur.first], y * data.width(), into, rowAt(y));
        }
        for (int i = 0; i < tie.length; i++) {
            float u = into[i];
            into[i] = 2 * u - tie[i];
            tie[i] -= alpha * u;
        }
    }

    /**
     * From p to u. The misfit's slope is (u − d) / v(u), where the variance v is a line in units of the usual one. So t = u − p is the
     * greater root of v′t² + (1 + v(p))t = d − p.
     */
    private void fitRow(float[] data, int from, float[] plane, int at) {
        NoiseModel.Poisson noise = model.noise();
        float floor = model.floor();
        float saturated = (float) noise.full();
        float gain = (float) (noise.gain() / (noise.usual() * noise.usual()));
        float dark = (float)
                Math.max(LEAST_VARIANCE, (noise.dark() + noise.gain() * floor) / (noise.usual() * noise.usual()));
        for (int i = 0; i < this.data.width(); i++) {
            float datum = data[from + i];
            float tie = plane[at + i];
            float gap = datum - floor - tie;
            float linear = 1 + dark + gain * tie;
            float square = linear * linear + 4 * gain * gap;
            float root = square > 0 ? (float) Math.sqrt(square) : 0;
            // A saturated datum says only "at least this bright", and NaN fails both tests.
            if (datum < saturated || gap > 0) {
                plane[at + i] = tie + (linear > 0 ? 2 * gap / (linear + root) : (root - linear) / (2 * gain));
            }
        }
    }

    /** Gives 2x − q. The cost of light inside the stack is a constant slope there, which moves the tie as much the other way. */
    private void reflectPrior(int z, float[] into) {
        float[] now = x.planes()[z];
        float[] tie = q[z];
        addInside(z, tie, begun ? sparsity / rho : 0);
        for (int i = 0; i < tie.length; i++) {
            into[i] = 2 * now[i] - tie[i];
        }
    }

    private void takeBlurred(int z, float[] blurred) {
        float[] tie = p[z];
        for (int i = 0; i < tie.length; i++) {
            tie[i] += alpha * blurred[i];
        }
        for (int y = 0; isInside(z) && y < data.height(); y++) {
            float[] seen = data.planes()[z - blur.first];
            float[] left = residual.planes()[z - blur.first];
            float floor = model.floor();
            for (int i = y * data.width(), at = rowAt(y), end = i + data.width(); i < end; i++, at++) {
                left[i] = Float.isNaN(seen[i]) ? 0 : seen[i] - floor - blurred[at];
            }
        }
    }

    private void takeSharp(int z, float[] sharp) {
        float[] now = x.planes()[z];
        float[] tie = q[z];
        for (int i = 0; i < tie.length; i++) {
            tie[i] += alpha * (sharp[i] - now[i]);
        }
        addInside(z, tie, -sparsity / rho);
    }

    private void addInside(int z, float[] plane, float amount) {
        for (int y = 0; isInside(z) && y < data.height(); y++) {
            for (int at = rowAt(y), end = at + data.width(); at < end; at++) {
                plane[at] += amount;
            }
        }
    }

    /** Adds the squares of x's step, of x, of the residual and of the data. */
    private void measureRow(int y, int z, double[] sums) {
        float[] now = x.planes()[z + blur.first];
        float[] old = sweep.before(z + blur.first);
        float[] left = residual.planes()[z];
        float[] seen = data.planes()[z];
        float steps = 0;
        float values = 0;
        float misfits = 0;
        float light = 0;
        for (int i = y * data.width(), at = rowAt(y), end = i + data.width(); i < end; i++, at++) {
            steps += (now[at] - old[at]) * (now[at] - old[at]);
            values += now[at] * now[at];
            misfits += left[i] * left[i];
            light += Float.isNaN(seen[i]) ? 0 : (seen[i] - model.floor()) * (seen[i] - model.floor());
        }
        sums[0] += steps;
        sums[1] += values;
        sums[2] += misfits;
        sums[3] += light;
    }

    private static double ratio(double[][] sums, int over, int under) {
        return Math.sqrt(Stream.of(sums).mapToDouble(plane -> plane[over]).sum()
                / (Stream.of(sums).mapToDouble(plane -> plane[under]).sum() + Double.MIN_NORMAL));
    }

    private boolean isInside(int z) {
        return z >= blur.first && z < blur.first + data.depth();
    }

    /** Where a row of the stack begins in a plane of the grid. */
    private int rowAt(int y) {
        return (y + blur.frame.y()) * blur.width + blur.frame.x();
    }

    /** A row of x inside the stack, on the data's own scale. */
    void row(int y, int z, float[] into) {
        float[] plane = x.planes()[z + blur.first];
        for (int i = 0, at = rowAt(y); i < data.width(); i++) {
            into[i] = plane[at + i] + model.floor();
        }
    }

    Volume residual() {
        return residual;
    }

    @Override
    public double leastDiagonal() {
        return rho;
    }

    @Override
    public void shift(double value) {
        sigma = (float) value;
    }

    @Override
    public boolean isSettled() {
        return change <= settledChange;
    }
}
