package acutance.numeric;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarSimd} on the Vector API. Loaded by name, since its module may be absent.
 *
 * <p>It uses no fused multiply-add, which is emulated very slowly where the processor lacks it, and no lane reduction,
 * whose rounding changes when the method is compiled.
 */
final class VectorSimd extends Simd {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > UNIT ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    VectorSimd() {
        if (LANES < 4) {
            throw new UnsupportedOperationException("this processor has no vector unit that Java can use");
        }
    }

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(SPECIES, array, at);
    }

    @Override
    public void sum(float[] target, int at, float[] source, int from, Taps taps, int length) {
        int[] offsets = taps.offsets;
        float[] weights = taps.weights;
        int i = 0;
        // Four sums at once share each tap's weight, and keep the adders busy.
        for (; i + 4 * LANES <= length; i += 4 * LANES) {
            FloatVector a = FloatVector.zero(SPECIES);
            FloatVector b = a;
            FloatVector c = a;
            FloatVector d = a;
            for (int t = 0; t < weights.length; t++) {
                FloatVector weight = FloatVector.broadcast(SPECIES, weights[t]);
                int start = from + offsets[t] + i;
                a = a.add(load(source, start).mul(weight));
                b = b.add(load(source, start + LANES).mul(weight));
                c = c.add(load(source, start + 2 * LANES).mul(weight));
                d = d.add(load(source, start + 3 * LANES).mul(weight));
            }
            a.intoArray(target, at + i);
            b.intoArray(target, at + i + LANES);
            c.intoArray(target, at + i + 2 * LANES);
            d.intoArray(target, at + i + 3 * LANES);
        }
        for (; i < length; i += LANES) {
            FloatVector sum = FloatVector.zero(SPECIES);
            for (int t = 0; t < weights.length; t++) {
                sum = sum.add(load(source, from + offsets[t] + i).mul(weights[t]));
            }
            sum.intoArray(target, at + i);
        }
    }

    @Override
    public void addScaled(
            float[] target, int at, float[] source, int from, float scale, float[] mask, int maskAt, int length) {
        for (int i = 0; i < length; i += LANES) {
            load(source, from + i)
                    .mul(scale)
                    .mul(load(mask, maskAt + i))
                    .add(load(target, at + i))
                    .intoArray(target, at + i);
        }
    }

    @Override
    public double squaredDistance(float[] a, int aAt, float[] b, int bAt, float[] weights, int weightsAt, int length) {
        FloatVector sums = FloatVector.zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            FloatVector difference = load(a, aAt + i).sub(load(b, bAt + i));
            sums = sums.add(load(weights, weightsAt + i).mul(difference).mul(difference));
        }
        float[] lanes = new float[LANES];
        sums.intoArray(lanes, 0);
        return total(lanes);
    }

    @Override
    public double dot(float[] a, int aAt, float[] b, int bAt, int length) {
        FloatVector sums = FloatVector.zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            sums = sums.add(load(a, aAt + i).mul(load(b, bAt + i)));
        }
        float[] lanes = new float[LANES];
        sums.intoArray(lanes, 0);
        return total(lanes);
    }

    private static double total(float[] lanes) {
        double sum = 0;
        for (float lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    @Override
    public void addSquaredDifference(
            float[] target, int at, float[] source, int from, int step, float scale, int length) {
        for (int i = 0; i < length; i += LANES) {
            FloatVector difference = load(source, from + i).sub(load(source, from + step + i));
            difference.mul(difference).mul(scale).add(load(target, at + i)).intoArray(target, at + i);
        }
    }

    @Override
    public void inversePower(float[] target, int at, float[] source, float scale, float[] mask, int length) {
        for (int i = 0; i < length; i += LANES) {
            FloatVector root = load(source, i).sqrt();
            load(mask, i).mul(scale).div(root.mul(root.sqrt())).intoArray(target, at + i);
        }
    }

    @Override
    public void extrapolate(float[] values, float[] earlier, int at, float beta, int length) {
        for (int i = at; i < at + length; i += LANES) {
            FloatVector old = load(values, i);
            old.sub(load(earlier, i)).mul(beta).add(old).intoArray(values, i);
            old.intoArray(earlier, i);
        }
    }

    @Override
    public void addEdge(RowSystem row, int at, int length, float[] neighbours, int neighboursAt, float[] w, int wAt) {
        for (int i = 0; i < length; i += LANES) {
            FloatVector weight = load(w, wAt + i);
            FloatVector pull = load(neighbours, neighboursAt + i)
                    .sub(load(row.x, row.start + at + i))
                    .mul(weight);
            load(row.descent, at + i).add(pull).intoArray(row.descent, at + i);
            load(row.diagonal, at + i).add(weight).intoArray(row.diagonal, at + i);
        }
    }

    @Override
    public void relax(RowSystem row, int at, int length, int left, int right) {
        for (int i = 0; i < length; i += LANES) {
            int pixel = row.start + at + i;
            int step = row.middle + at + i;
            FloatVector scale = load(row.scales, at + i);
            FloatVector descent = load(row.descent, at + i)
                    .sub(load(row.coupling, i).mul(row.couplingScale).mul(scale))
                    .add(load(row.rightWeights, pixel + left).mul(load(row.steps, step + left)))
                    .add(load(row.rightWeights, pixel).mul(load(row.steps, step + right)));
            FloatVector diagonal = load(row.diagonal, at + i).max(LEAST_DIAGONAL);
            FloatVector old = load(row.x, pixel);
            FloatVector relaxed = load(row.isUnknown, at + i)
                    .mul(row.omega)
                    .mul(descent)
                    .div(diagonal)
                    .add(old)
                    .max(load(row.floor, at + i))
                    .min(row.ceiling);
            FloatVector change = relaxed.sub(old);
            relaxed.intoArray(row.x, pixel);
            change.intoArray(row.steps, step);
            change.mul(scale).intoArray(row.scaledSteps, step);
            diagonal.mul(0.5f)
                    .mul(change)
                    .sub(descent)
                    .mul(change)
                    .add(load(row.objectiveChange, i))
                    .intoArray(row.objectiveChange, i);
        }
    }

    @Override
    public void addByLane(
            float[] target,
            int at,
            float[] source,
            int from,
            LaneTaps taps,
            int sum,
            float[] weights,
            int lanes,
            int length) {
        int[] offsets = taps.offsets;
        int[] places = taps.places;
        int first = taps.starts[sum];
        int end = taps.starts[sum + 1];
        for (int lane = 0; lane < LaneTaps.WIDTH; lane += LANES) {
            int i = lane;
            for (; i + 3 * lanes < length; i += 4 * lanes) {
                FloatVector a = load(target, at + i);
                FloatVector b = load(target, at + i + lanes);
                FloatVector c = load(target, at + i + 2 * lanes);
                FloatVector d = load(target, at + i + 3 * lanes);
                for (int t = first; t < end; t++) {
                    FloatVector weight = load(weights, places[t] + lane);
                    int start = from + offsets[t] + i;
                    a = a.add(load(source, start).mul(weight));
                    b = b.add(load(source, start + lanes).mul(weight));
                    c = c.add(load(source, start + 2 * lanes).mul(weight));
                    d = d.add(load(source, start + 3 * lanes).mul(weight));
                }
                a.intoArray(target, at + i);
                b.intoArray(target, at + i + lanes);
                c.intoArray(target, at + i + 2 * lanes);
                d.intoArray(target, at + i + 3 * lanes);
            }
            for (; i < length; i += lanes) {
                FloatVector total = load(target, at + i);
                for (int t = first; t < end; t++) {
                    total = total.add(load(source, from + offsets[t] + i).mul(load(weights, places[t] + lane)));
                }
                total.intoArray(target, at + i);
            }
        }
    }

    @Override
    public void subtractByLane(
            float[] target,
            int at,
            float[] source,
            float[] mask,
            int maskAt,
            int lane,
            float[] weights,
            int place,
            int lanes,
            int length) {
        int end = length;
        for (int i = 0; i < LaneTaps.WIDTH; i += LANES) {
            FloatVector weight = load(weights, place + i);
            for (int p = lane + i; p < end; p += lanes) {
                load(target, at + p)
                        .sub(load(source, p).mul(weight).mul(load(mask, maskAt + p)))
                        .intoArray(target, at + p);
            }
        }
    }

    @Override
    public void sumByLane(float[] target, float[] source, int from, int[] offsets, float[][] weights) {
        for (int i = 0; i < target.length; i += LANES) {
            FloatVector sum = FloatVector.zero(SPECIES);
            for (int t = 0; t < weights.length; t++) {
                int left = from + offsets[2 * t] + i;
                int right = from + offsets[2 * t + 1] + i;
                sum = sum.add(load(source, left).add(load(source, right)).mul(load(weights[t], i)));
            }
            sum.intoArray(target, i);
        }
    }

    @Override
    int lanes() {
        return LANES;
    }

    @Override
    public void blend(float[] target, int at, float[] a, float[] b, int from, float share, int length) {
        for (int i = 0; i < length; i += LANES) {
            FloatVector first = load(a, from + i);
            load(b, from + i).sub(first).mul(share).add(first).intoArray(target, at + i);
        }
    }
}
