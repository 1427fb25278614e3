package acutance.sweep;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's scratch space for relaxing a row, in the layout of {@link Grid}. */
final class RowWork {
    private final Grid grid;

    /** The plane being relaxed, where the row begins in it, and the weights of the edges to the right. */
    final float[] x;

    final float[] rightWeights;
    final float[] isUnknown;
    final float omega;
    float[] floor;
    float ceiling = 1;
    int start;

    /** −∇V and aᵢᵢ for each pixel, as they were before the row began to move. */
    final float[] descent;

    final float[] diagonal;

    /** For the phase being relaxed: Σⱼ (CᵀC)ᵢⱼ sⱼ over the row's steps so far, but for the factor below. */
    final float[] coupling;

    float couplingScale;

    /** V's change so far, lane by lane. */
    final float[] objectiveChange;

    /**
     * Wide rows: the row itself begins at {@link #middle}, with room for more phases on both sides. Once {@link #wrap}
     * has filled those, a step to the right is a step of {@code lanes} from every phase.
     */
    final float[] steps;

    final float[] wide;
    final int middle;

    final float[] spare;

    /** The root of each pixel's {@link MeanWeights mean weight}, and a wide row of the steps times that. */
    final float[] scales;

    final float[] scaledSteps;

    private float @Nullable [] padded;

    private final Map<FieldTaps, RowTaps> localTaps = new HashMap<>();

    RowWork(Grid grid, float[] x, float[] rightWeights, double omega) {
        this.grid = grid;
        this.x = x;
        this.rightWeights = rightWeights;
        this.omega = (float) omega;
        isUnknown = grid.isUnknown;
        floor = grid.zeros;
        descent = new float[grid.rowLength];
        diagonal = new float[grid.rowLength];
        spare = new float[grid.rowLength];
        coupling = new float[grid.lanes];
        objectiveChange = new float[grid.lanes];
        middle = (grid.across.centre() + 2) * grid.lanes;
        steps = new float[grid.rowLength + 2 * middle];
        wide = new float[steps.length];

        scales = grid.newRow();
        scaledSteps = new float[steps.length];
    }

    RowWork(Grid grid, Quadratic problem, double omega) {
        this(grid, problem.x, problem.right, omega);
        ceiling = problem.ceiling;
    }

    /** For a {@link TwoPassBlur}: a row that begins at twice {@link #middle}, with zeros on both sides. */
    float[] padded() {
        if (padded == null) {
            padded = new float[steps.length + 2 * middle];
        }
        return padded;
    }

    /** This thread's own taps for row y of a blur that varies. */
    RowTaps taps(FieldTaps field, int y, Spans spans) {
        return localTaps
                .computeIfAbsent(field, unused -> new RowTaps(field, grid))
                .of(y, spans);
    }

    /** Fills a wide row's outer phases: they are the inner ones of the next and the previous strip. */
    void wrap(float[] row) {
        System.arraycopy(row, middle + 1, row, middle + grid.rowLength, middle);
        System.arraycopy(row, grid.rowLength - 1, row, 0, middle);
    }

    /** The transpose of {@link #wrap}: adds a wide row's outer phases to the inner ones that they stand for. */
    void unwrap(float[] row, Spans spans) {
        spans.addScaled(row, middle + 1, row, middle + grid.rowLength, 1, grid.ones, middle);
        spans.addScaled(row, grid.rowLength - 1, row, 0, 1, grid.ones, middle);
    }
}
