package acutance.sweep;

import acutance.blur.BlurOperator;
import acutance.blur.BlurOperator.Column;
import acutance.image.Region;
import java.util.List;
import java.util.stream.IntStream;

/** The data term from the columns cᵢ of C, a pixel and a tap at a time. */
final class PlainDataTerm extends DataTerm {
    final BlurOperator blur;

    PlainDataTerm(BlurOperator blur, Grid grid) {
        super(grid, Spans.scalar());
        this.blur = blur;
    }

    /** cᵢᵀr. */
    double gather(Channel channel, Column column) {
        Region lit = column.region();
        double sum = 0;
        for (int v = 0; v < lit.height(); v++) {
            int row = grid.row(lit.y() + v);
            for (int u = 0; u < lit.width(); u++) {
                sum += column.weight(v * lit.width() + u) * channel.residual[row + grid.column(lit.x() + u)];
            }
        }
        return sum;
    }

    /** r −= step · cᵢ. */
    void scatter(Channel channel, Column column, double step) {
        Region lit = column.region();
        for (int v = 0; v < lit.height() && step != 0; v++) {
            int row = grid.row(lit.y() + v);
            for (int u = 0; u < lit.width(); u++) {
                channel.residual[row + grid.column(lit.x() + u)] -= (float) (step * column.weight(v * lit.width() + u));
            }
        }
    }

    @Override
    void gather(Channel channel, int y, RowWork work) {
        grid.clear(work.descent);
        for (int x = grid.across.first(); x <= grid.across.last(); x++) {
            work.descent[grid.column(x)] = (float) gather(channel, blur.column(x, y));
        }
    }

    @Override
    void scatter(Channel channel, int y, RowWork work) {
        for (int x = grid.across.first(); x <= grid.across.last(); x++) {
            scatter(channel, blur.column(x, y), work.steps[work.middle + grid.column(x)]);
        }
    }

    @Override
    Band band(int y) {
        int first = grid.across.first();
        List<Column> columns = IntStream.rangeClosed(first, grid.across.last())
                .mapToObj(x -> blur.column(x, y))
                .toList();
        RowGram.Entries products = (x, other) -> columns.get(x - first).dot(columns.get(other - first));
        return new Band(new RowGram(grid, new double[grid.across.taps()], x -> true, products), 1);
    }
}
