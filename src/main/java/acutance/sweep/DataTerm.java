package acutance.sweep;

/**
 * The data term ½‖Cx − d‖², as a sweep over rows needs it. It keeps each channel's residual r = d − Cx true.
 * {@link PlainDataTerm} is the definition, and {@link UniformDataTerm} the fast version.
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

    /** Sets row y of r to d, as it would be for x = 0. Scattering x then makes it true. */
    void load(Channel channel, int y) {
        int width = grid.across.size();
        if (y >= 0 && y < grid.down.size()) {
            grid.write(channel.residual, 0, y, channel.data, y * width, width);
        }
    }

    /** Sets the work's descent to row y of Cᵀr. */
    abstract void gather(Channel channel, int y, RowWork work);

    /** r −= Cs, for the work's steps s in row y. */
    abstract void scatter(Channel channel, int y, RowWork work);

    abstract Band band(int y);

    /** Row y's share of ‖r‖². */
    double squaredResidual(Channel channel, int y) {
        return spans.squaredDistance(channel.residual, grid.row(y), grid.zeros, 0, grid.ones, 0, grid.rowLength);
    }

    /** Row y's share of ‖Cs‖² for a whole sweep's step s. It needs no product, since Cs is the change in r. */
    double curvature(Channel channel, float[] oldResidual, int y) {
        int at = grid.row(y);
        return spans.squaredDistance(channel.residual, at, oldResidual, at, grid.ones, 0, grid.rowLength);
    }
}
