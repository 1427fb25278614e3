package acutance.blind;

import acutance.numeric.LatentLoops;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The kernel step, which is the paper's own problem: minimise ½kᵀAk − bᵀk over k ≥ 0.
 *
 * <p>Aᵢⱼ depends only on the offset between taps i and j, so A is a table of offsets, and is never formed. The descent
 * b − Ak is kept, and only a tap that moves costs anything: most stay at 0. A {@link PathEstimate} has several layers of taps,
 * and a table for each pair of layers.
 */
final class KernelProblem implements Problem {
    private final int width;
    private final int height;

    /** By the layer of i and then of j: (2·width − 1) × (2·height − 1), with offset 0 in the middle. */
    private final float[][][] offsets;

    private final float[] b;
    private final float[] taps;

    /** Its rows lie as far apart as a table's, so that a move adds one long stretch. What falls between them is never read. */
    private final float[] spreadDescent;

    private double shift;

    /** The taps that are held at 0. */
    private final BitSet barred = new BitSet();

    /**
     * @param descentAtStart b − Ak, without the ridge
     * @param ridge added to A's diagonal, as a share of it
     */
    KernelProblem(float[] offsets, float[] descentAtStart, KernelEstimate start, double ridge) {
        this(new float[][][] {{offsets.clone()}}, descentAtStart, start.width, start.taps, ridge);
    }

    /** @param offsets they are changed */
    KernelProblem(float[][][] offsets, float[] descentAtStart, int width, float[] start, double ridge) {
        this.offsets = offsets;
        this.width = width;
        height = start.length / offsets.length / width;
        taps = new float[start.length];
        spreadDescent = new float[place(taps.length)];
        b = new float[taps.length];
        for (int i = 0; i < taps.length; i++) {
            move(i, start[i]);
        }
        float extra = (float) (ridge * leastDiagonal());
        for (int layer = 0; layer < offsets.length; layer++) {
            offsets[layer][layer][offsets[layer][layer].length / 2] += extra;
        }
        for (int i = 0; i < taps.length; i++) {
            b[i] = descentAtStart[i] - spreadDescent[place(i)];
            spreadDescent[place(i)] = descentAtStart[i] - extra * taps[i];
        }
    }

    private int place(int tap) {
        return tap + tap / width * (width - 1);
    }

    private float[] descent() {
        float[] descent = new float[taps.length];
        for (int row = 0; row < taps.length; row += width) {
            System.arraycopy(spreadDescent, place(row), descent, row, width);
        }
        return descent;
    }

    private double diagonal(int layer) {
        return offsets[layer][layer][offsets[layer][layer].length / 2];
    }

    /** Keeps the taps at 0 wherever these are. The start must be 0 there too. */
    KernelProblem confinedTo(float[] support) {
        IntStream.range(0, support.length).filter(i -> support[i] == 0).forEach(barred::set);
        return this;
    }

    float[] taps() {
        return taps.clone();
    }

    @Override
    public SweepResult sweep(double omega) {
        float[] tapsBefore = taps.clone();
        float[] descentBefore = descent();
        for (int i = barred.nextClearBit(0); i < taps.length; i = barred.nextClearBit(i + 1)) {
            float pull = spreadDescent[place(i)];
            if (pull > 0 || taps[i] != 0) {
                double diagonal = diagonal(i / (width * height)) + shift;
                move(i, (float) Math.max(-taps[i], omega * (pull - shift * taps[i]) / diagonal));
            }
        }
        float[] descent = descent();
        double slope = 0;
        double curvature = 0;
        double squaredStep = 0;
        double objective = 0;
        double violation = 0;
        double scale = Double.MIN_NORMAL;
        for (int i = 0; i < taps.length; i++) {
            double step = taps[i] - tapsBefore[i];
            slope -= (descentBefore[i] - shift * tapsBefore[i]) * step;
            // As is the fall in the descent.
            curvature += (descentBefore[i] - descent[i] + shift * step) * step;
            squaredStep += step * step;
            objective -= taps[i] * (b[i] + descent[i]) / 2;
            violation += taps[i] > 0 || (descent[i] > 0 && !barred.get(i)) ? descent[i] * descent[i] : 0;
            scale += b[i] * b[i];
        }
        return new SweepResult(slope, curvature, Math.sqrt(squaredStep), objective, Math.sqrt(violation / scale));
    }

    private void move(int tap, float step) {
        if (step != 0) {
            taps[tap] += step;
            int from = (height - 1 - tap / width % height) * (2 * width - 1) + width - 1 - tap % width;
            int length = place(width * height - 1) + 1;
            for (int layer = 0; layer < offsets.length; layer++) {
                float[] table = offsets[layer][tap / (width * height)];
                LatentLoops.BEST.addScaled(spreadDescent, place(layer * height * width), table, from, -step, length);
            }
        }
    }

    @Override
    public double leastDiagonal() {
        return IntStream.range(0, offsets.length)
                .mapToDouble(this::diagonal)
                .min()
                .orElseThrow();
    }

    @Override
    public void shift(double sigma) {
        shift = sigma;
    }
}
