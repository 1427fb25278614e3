package acutance.operator;

import acutance.blur.Kernel;
import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The mean of the data's weights under each unknown's column cᵢ of C: mᵢ = cᵢᵀVcᵢ / cᵢᵀcᵢ. It is a gather with the squared
 * kernel, over the same gather of the frame.
 */
public final class MeanWeights {
    /** Below this, the rounding of a running sum could decide the sign. */
    private static final float LEAST = 1e-5f;

    private final Grid grid;
    private final RowBlur squared;

    /** 1 / cᵢᵀcᵢ, by row of unknowns. The rows away from the top and bottom share one. */
    private final float[][] inverseNorms;

    /** @param scratch a plane that is 0 outside the frame. It is left holding 1 inside */
    MeanWeights(Kernel kernel, Grid grid, Simd simd, float[] scratch) {
        this.grid = grid;
        double[] squares = new double[kernel.width() * kernel.height()];
        for (int i = 0; i < squares.length; i++) {
            double tap = kernel.tap(i % kernel.width(), i / kernel.width());
            squares[i] = tap * tap;
        }
        squared = RowBlur.of(new Kernel(kernel.width(), kernel.height(), squares), grid, simd);
        for (int y = 0; y < grid.down.size(); y++) {
            System.arraycopy(grid.inFrame, 0, scratch, grid.row(y), grid.rowLength);
        }
        inverseNorms = new float[grid.down.unknowns()][];
        RowWork work = new RowWork(grid, scratch, scratch, 1);
        for (int row = 0, y = grid.down.first(); row < inverseNorms.length; row++, y++) {
            boolean asAbove = row > 0 && grid.down.isInterior(y) && grid.down.isInterior(y - 1);
            inverseNorms[row] = asAbove ? inverseNorms[row - 1] : inverseNorms(scratch, y, work);
        }
    }

    /** @param norms cᵢᵀcᵢ for row y */
    MeanWeights(Grid grid, RowBlur squared, IntFunction<float[]> norms) {
        this.grid = grid;
        this.squared = squared;
        inverseNorms = new float[grid.down.unknowns()][];
        Arrays.setAll(inverseNorms, row -> inverses(norms.apply(grid.down.first() + row)));
    }

    private float[] inverseNorms(float[] frame, int y, RowWork work) {
        squared.gatherCopies(frame, y, grid, work);
        return inverses(work.descent);
    }

    private float[] inverses(float[] norms) {
        float[] inverses = new float[grid.rowLength];
        for (int i = 0; i < inverses.length; i++) {
            inverses[i] = grid.isUnknown[i] / Math.max(norms[i], 1e-9f);
        }
        return inverses;
    }

    /** Sets the work's scales to √m for row y, and multiplies its diagonal by m. Its descent is overwritten. */
    public void apply(float[] weights, int y, RowWork work) {
        squared.gatherCopies(weights, y, grid, work);
        apply(work.descent, inverseNorms[y - grid.down.first()], work.scales, work.diagonal);
    }

    private static void apply(float[] sums, float[] inverseNorms, float[] scales, float[] diagonal) {
        for (int i = 0; i < scales.length; i++) {
            float mean = Math.max(sums[i] * inverseNorms[i], LEAST);
            scales[i] = (float) Math.sqrt(mean);
            diagonal[i] *= mean;
        }
    }

    /** Row y of m, in the work's descent. */
    public float[] of(float[] weights, int y, RowWork work) {
        squared.gatherCopies(weights, y, grid, work);
        RowLoops.multiply(work.descent, inverseNorms[y - grid.down.first()], work.descent);
        return work.descent;
    }
}
