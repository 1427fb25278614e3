package acutance.network;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Products} on the Vector API. Loaded by name, since its module may be absent. */
final class VectorProducts extends Products {
    /** As in all other vector classes. If two widths were in use, the compiler would no longer know a vector's class, and box it. */
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > PANEL ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    private static final int LANES = SPECIES.length();

    /** Whether one vector holds a panel. A block's right half is then the next four pixels, and otherwise the next outputs. */
    private static final boolean WIDE = LANES == PANEL;

    /** Fusing a product and a sum saves a quarter of the time. An x86 with narrow vectors would emulate it, which takes for ever. */
    private static final boolean FUSED = LANES >= 8 || "aarch64".equals(System.getProperty("os.arch"));

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(SPECIES, array, at);
    }

    private static FloatVector plus(FloatVector sum, FloatVector weights, float value) {
        FloatVector values = FloatVector.broadcast(SPECIES, value);
        return FUSED ? weights.fma(values, sum) : sum.add(weights.mul(values));
    }

    @Override
    void add(float[] out, int at, int outputs, float[] in, int from, int step, float[] weights, int pixels) {
        int run = weights.length / outputs;
        for (int x = 0; x < pixels; x += WIDE ? PIXELS : PIXELS / 2) {
            for (int output = 0; output < outputs; output += WIDE ? LANES : 2 * LANES) {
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
        int other = at + (WIDE ? 4 * outputs : LANES);
        FloatVector left0 = load(out, at);
        FloatVector right0 = load(out, other);
        FloatVector left1 = load(out, at + outputs);
        FloatVector right1 = load(out, other + outputs);
        FloatVector left2 = load(out, at + 2 * outputs);
        FloatVector right2 = load(out, other + 2 * outputs);
        FloatVector left3 = load(out, at + 3 * outputs);
        FloatVector right3 = load(out, other + 3 * outputs);
        int second = from + step;
        int third = second + step;
        int fourth = third + step;
        int on = WIDE ? 4 * step : 0;
        for (int k = 0; k < run; k++) {
            FloatVector left = load(weights, first + k * PANEL);
            FloatVector right = WIDE ? left : load(weights, first + k * PANEL + LANES);
            left0 = plus(left0, left, in[from + k]);
            right0 = plus(right0, right, in[from + on + k]);
            left1 = plus(left1, left, in[second + k]);
            right1 = plus(right1, right, in[second + on + k]);
            left2 = plus(left2, left, in[third + k]);
            right2 = plus(right2, right, in[third + on + k]);
            left3 = plus(left3, left, in[fourth + k]);
            right3 = plus(right3, right, in[fourth + on + k]);
        }
        left0.intoArray(out, at);
        right0.intoArray(out, other);
        left1.intoArray(out, at + outputs);
        right1.intoArray(out, other + outputs);
        left2.intoArray(out, at + 2 * outputs);
        right2.intoArray(out, other + 2 * outputs);
        left3.intoArray(out, at + 3 * outputs);
        right3.intoArray(out, other + 3 * outputs);
    }
}
