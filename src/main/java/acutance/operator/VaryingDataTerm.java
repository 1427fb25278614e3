package acutance.operator;

import acutance.blur.Axis;
import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.VaryingOperator;
import acutance.numeric.Simd;
import acutance.numeric.Taps;
import acutance.parallel.Workers;
import java.util.function.Function;

/**
 * The fast data term for a {@link VaryingOperator}. The gather, the scatter and each column's norm are exact, and the band
 * is that of {@link LaneBands}, so the sweep ends at the same solution as the plain one. Its running total of V is not
 * exact, so it needs a {@link Weighting}, which does not use that.
 */
public final class VaryingDataTerm extends DataTerm {
    public final KernelGrid kernels;
    public final VaryingOperator operator;

    private final RowBlur blur;
    private final RowBlur squared;
    private final LaneBands bands;

    /** By row of unknowns. They hold the norms alone. */
    private final RowGram[] grams;

    public VaryingDataTerm(KernelGrid kernels, Axis across, Axis down, Simd simd, Workers workers) {
        super(new Grid(across, down, true), simd);
        this.kernels = kernels;
        operator = VaryingOperator.of(kernels, across, down, grid.period);
        FieldTaps taps = new FieldTaps(operator, operator.kernels(), grid, workers);
        FieldTaps first =
                operator.firstPass() == null ? null : new FieldTaps(operator, operator.firstPass(), grid, workers);
        Function<Boolean, RowBlur> blurs = squares -> first == null
                ? new VaryingBlur(taps, squares, grid, simd)
                : new TwoPassBlur(operator, first, taps, squares, grid, simd);
        blur = blurs.apply(false);
        squared = blurs.apply(true);
        // The pass down the columns scales a whole band alike.
        bands = new LaneBands(first == null ? taps : first, grid, simd);
        float[] frame = grid.newPlane();
        for (int y = 0; y < down.size(); y++) {
            grid.setRow(frame, y, grid.inFrame);
        }
        grams = new RowGram[down.unknowns()];
        workers.forEachWith(grams.length, () -> {
            RowWork work = new RowWork(grid, frame, frame, 1);
            return row -> {
                squared.gatherCopies(frame, down.first() + row, grid, work);
                float[] roots = grid.newRow();
                for (int i = 0; i < roots.length; i++) {
                    roots[i] = (float) Math.sqrt(work.descent[i]);
                }
                grams[row] = new RowGram(grid, new Taps[0], work.descent.clone(), roots);
            };
        });
    }

    @Override
    public Band band(int y) {
        return new Band(grams[y - grid.down.first()], 1);
    }

    @Override
    public Coupling coupling(Band band, int y) {
        float[][] weights = bands.of(operator.firstPass() == null ? y : operator.passRow(y));
        return (phase, work) -> simd.sumByLane(
                work.coupling, work.scaledSteps, work.middle + phase * grid.lanes, bands.offsets[phase], weights);
    }

    @Override
    public MeanWeights meanWeights(Kernel kernel, float[] scratch) {
        return new MeanWeights(grid, squared, y -> band(y).gram().norms);
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        blur.gatherCopies(residual, y, grid, work);
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        blur.scatter(problem, y, work);
    }
}
