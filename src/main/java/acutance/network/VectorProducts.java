package acutance.network;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Products} on the Vector API. Loaded by name, since its module may be absent. */
final class VectorProducts extends Products {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > PANEL / 2
            ? FloatVector.SPECIES_256
            : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Fusing a product and a sum saves a quarter of the time. An x86 with narrow vectors would emulate it, which takes for ever. */
    private static final boolean FUSED = LANES == PANEL / 2 || "aarch64".equals(System.getProperty("os.arch"));

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(SPECIES, array, at);
    }

    private static FloatVector plus(FloatVector sum, FloatVector first, FloatVector second) {
        return FUSED ? first.fma(second, sum) : sum.add(first.mul(second));
    }

    @Override
    void add(float[] out, int at, int outputs, float[] in, int from, int step, float[] weights, int pixels) {
        int run = weights.length / outputs;
        for (int x = 0; x < pixels; x += PIXELS) {
            for (int output = 0; output < outputs; output += 2 * LANES) {
                block(
                        out,
                        at + x * outputs + output,
                        outputs,
                        in,
                        from + x * step,
                        step,
                        weights,
                        place(output, 0, run),
                        run);
            }
        }
    }

    /** Four pixels by two vectors stay in registers. */
    private static void block(
            float[] out, int at, int outputs, float[] in, int from, int step, float[] weights, int first, int run) {
        FloatVector left0 = load(out, at);
        FloatVector right0 = load(out, at + LANES);
        FloatVector left1 = load(out, at + outputs);
        FloatVector right1 = load(out, at + outputs + LANES);
        FloatVector left2 = load(out, at + 2 * outputs);
        FloatVector right2 = load(out, at + 2 * outputs + LANES);
        FloatVector left3 = load(out, at + 3 * outputs);
        FloatVector right3 = load(out, at + 3 * outputs + LANES);
        int second = from + step;
        int third = second + step;
        int fourth = third + step;
        for (int k = 0; k < run; k++) {
            FloatVector left = load(weights, first + k * PANEL);
            FloatVector right = load(weights, first + k * PANEL + LANES);
            FloatVector value = FloatVector.broadcast(SPECIES, in[from + k]);
            left0 = plus(left0, left, value);
            right0 = plus(right0, right, value);
            value = FloatVector.broadcast(SPECIES, in[second + k]);
            left1 = plus(left1, left, value);
            right1 = plus(right1, right, value);
            value = FloatVector.broadcast(SPECIES, in[third + k]);
            left2 = plus(left2, left, value);
            right2 = plus(right2, right, value);
            value = FloatVector.broadcast(SPECIES, in[fourth + k]);
            left3 = plus(left3, left, value);
            right3 = plus(right3, right, value);
        }
        left0.intoArray(out, at);
        right0.intoArray(out, at + LANES);
        left1.intoArray(out, at + outputs);
        right1.intoArray(out, at + outputs + LANES);
        left2.intoArray(out, at + 2 * outputs);
        right2.intoArray(out, at + 2 * outputs + LANES);
        left3.intoArray(out, at + 3 * outputs);
        right3.intoArray(out, at + 3 * outputs + LANES);
    }
}
