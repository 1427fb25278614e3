package acutance.operator;

import acutance.numeric.RowSystem;
import acutance.numeric.Simd;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's scratch space for relaxing a row, in the layout of {@link Grid}. */
public final class RowWork extends RowSystem {
    private final Grid grid;

    /** A wide row, like the steps. Once {@link #wrap} has filled one, a step to the right is a step of {@code lanes} from every phase. */
    public final float[] wide;

    public final float[] spare;
    private float @Nullable [] padded;

    private final Map<FieldTaps, RowTaps> localTaps = new HashMap<>();

    public RowWork(Grid grid, float[] x, float[] rightWeights, double omega) {
        super(
                x,
                rightWeights,
                omega,
                grid.isUnknown,
                grid.zeros,
                grid.rowLength,
                grid.lanes,
                (grid.across.centre() + 2) * grid.lanes);
        this.grid = grid;
        spare = new float[grid.rowLength];
        wide = new float[steps.length];
    }

    /** For a {@link TwoPassBlur}: a row that begins at twice {@link #middle}, with zeros on both sides. */
    float[] padded() {
        if (padded == null) {
            padded = new float[steps.length + 2 * middle];
        }
        return padded;
    }

    /** This thread's own taps for row y of a blur that varies. */
    RowTaps taps(FieldTaps field, int y, Simd simd) {
        return localTaps
                .computeIfAbsent(field, unused -> new RowTaps(field, grid))
                .of(y, simd);
    }

    /** Fills a wide row's outer phases: they are the inner ones of the next and the previous strip. */
    public void wrap(float[] row) {
        System.arraycopy(row, middle + 1, row, middle + grid.rowLength, middle);
        System.arraycopy(row, grid.rowLength - 1, row, 0, middle);
    }

    /** The transpose of {@link #wrap}: adds a wide row's outer phases to the inner ones that they stand for. */
    void unwrap(float[] row, Simd simd) {
        simd.addScaled(row, middle + 1, row, middle + grid.rowLength, 1, grid.ones, middle);
        simd.addScaled(row, grid.rowLength - 1, row, 0, 1, grid.ones, middle);
    }
}
