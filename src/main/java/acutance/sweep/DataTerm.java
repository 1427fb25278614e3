package acutance.sweep;

/**
 * The data term ½Σ vᵢ(Cx − d)ᵢ², as a sweep over rows needs it. It keeps the weighted residual v·(d − Cx) true. {@link
 * PlainDataTerm} is the definition, and {@link UniformDataTerm} the fast version.
 */
abstract class DataTerm {
    /** The entries of CᵀC between the pixels of one row are the gram's times the scale. */
    record Band(RowGram gram, float scale) {}

    final Grid grid;
    final Spans spans;

    DataTerm(Grid grid, Spans spans) {
        this.grid = grid;
        this.spans = spans;
    }

    /** Sets the work's descent to row y of Cᵀ times the residual. */
    abstract void gather(float[] residual, int y, RowWork work);

    /** Takes v·Cs from the residual, for the work's steps s in row y. */
    abstract void scatter(Quadratic problem, int y, RowWork work);

    abstract Band band(int y);
}
