package acutance.operator;

import acutance.blur.Kernel;
import acutance.numeric.Simd;

/**
 * The data term ½Σ vᵢ(Cx − d)ᵢ², as a sweep over rows needs it. It keeps the weighted residual v·(d − Cx) true. {@link
 * PlainDataTerm} is the definition, and {@link UniformDataTerm} and {@link VaryingDataTerm} the fast versions.
 */
public abstract class DataTerm {
    /** The entries of CᵀC between the pixels of one row are the gram's times the scale. */
    public record Band(RowGram gram, float scale) {}

    public final Grid grid;
    public final Simd simd;

    DataTerm(Grid grid, Simd simd) {
        this.grid = grid;
        this.simd = simd;
    }

    /** Sets the work's descent to row y of Cᵀ times the residual. */
    public abstract void gather(float[] residual, int y, RowWork work);

    /** Takes v·Cs from the residual, for the work's steps s in row y. */
    public abstract void scatter(WeightedResidual problem, int y, RowWork work);

    public abstract Band band(int y);

    /** Sets the work's coupling for one phase of a row, from its scaled steps. */
    public interface Coupling {
        void sum(int phase, RowWork work);
    }

    /** For row y, whose band is given. */
    public Coupling coupling(Band band, int y) {
        RowGram gram = band.gram;
        return (phase, work) -> {
            int at = work.middle + phase * grid.lanes;
            simd.sum(work.coupling, 0, work.scaledSteps, at, gram.bands[phase], grid.lanes);
            for (RowGram.Border border : gram.borders[phase]) {
                work.coupling[border.lane()] = border.band().sumAt(work.scaledSteps, at + border.lane());
            }
        };
    }

    /** The scratch is a plane that is 0 outside the frame. */
    public MeanWeights meanWeights(Kernel kernel, float[] scratch) {
        return new MeanWeights(kernel, grid, simd, scratch);
    }
}
