package acutance.numeric;

/** The span arithmetic a float at a time: the definition, and the fallback where Java has no vectors. */
public final class ScalarSimd extends Simd {
    @Override
    public void sum(float[] target, int at, float[] source, int from, Taps taps, int length) {
        for (int i = 0; i < length; i++) {
            target[at + i] = taps.sumAt(source, from + i);
        }
    }

    @Override
    public void addScaled(
            float[] target, int at, float[] source, int from, float scale, float[] mask, int maskAt, int length) {
        for (int i = 0; i < length; i++) {
            target[at + i] += source[from + i] * scale * mask[maskAt + i];
        }
    }

    @Override
    public double dot(float[] a, int aAt, float[] b, int bAt, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[aAt + i] * b[bAt + i];
        }
        return sum;
    }

    @Override
    public double squaredDistance(float[] a, int aAt, float[] b, int bAt, float[] weights, int weightsAt, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            float difference = a[aAt + i] - b[bAt + i];
            sum += weights[weightsAt + i] * difference * difference;
        }
        return sum;
    }

    @Override
    public void addSquaredDifference(
            float[] target, int at, float[] source, int from, int step, float scale, int length) {
        for (int i = 0; i < length; i++) {
            float difference = source[from + i] - source[from + step + i];
            target[at + i] += difference * difference * scale;
        }
    }

    @Override
    public void inversePower(float[] target, int at, float[] source, float scale, float[] mask, int length) {
        for (int i = 0; i < length; i++) {
            float root = (float) Math.sqrt(source[i]);
            target[at + i] = mask[i] * scale / (root * (float) Math.sqrt(root));
        }
    }

    @Override
    public void extrapolate(float[] values, float[] earlier, int at, float beta, int length) {
        for (int i = at; i < at + length; i++) {
            float old = values[i];
            values[i] += beta * (old - earlier[i]);
            earlier[i] = old;
        }
    }

    @Override
    public void addEdge(RowSystem row, int at, int length, float[] neighbours, int neighboursAt, float[] w, int wAt) {
        for (int i = 0; i < length; i++) {
            row.descent[at + i] += w[wAt + i] * (neighbours[neighboursAt + i] - row.x[row.start + at + i]);
            row.diagonal[at + i] += w[wAt + i];
        }
    }

    @Override
    public void relax(RowSystem row, int at, int length, int left, int right) {
        for (int i = 0; i < length; i++) {
            int pixel = row.start + at + i;
            int step = row.middle + at + i;
            // The descent was taken before the row began to move: correct it for the steps made since.
            float descent = row.descent[at + i]
                    - row.coupling[i] * row.couplingScale * row.scales[at + i]
                    + row.rightWeights[pixel + left] * row.steps[step + left]
                    + row.rightWeights[pixel] * row.steps[step + right];
            float diagonal = Math.max(row.diagonal[at + i], LEAST_DIAGONAL);
            float old = row.x[pixel];
            float relaxed = Math.min(
                    Math.max(old + row.omega * row.isUnknown[at + i] * descent / diagonal, row.floor[at + i]),
                    row.ceiling);
            float change = relaxed - old;
            row.x[pixel] = relaxed;
            row.steps[step] = change;
            row.scaledSteps[step] = change * row.scales[at + i];
            row.objectiveChange[i] += change * (0.5f * diagonal * change - descent);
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
        for (int phase = 0; phase < length; phase += lanes) {
            for (int t = taps.starts[sum]; t < taps.starts[sum + 1]; t++) {
                for (int i = 0; i < LaneTaps.WIDTH; i++) {
                    target[at + phase + i] += weights[taps.places[t] + i] * source[from + phase + taps.offsets[t] + i];
                }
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
        for (int phase = lane; phase < length; phase += lanes) {
            for (int i = 0; i < LaneTaps.WIDTH; i++) {
                target[at + phase + i] -= source[phase + i] * weights[place + i] * mask[maskAt + phase + i];
            }
        }
    }

    @Override
    public void sumByLane(float[] target, float[] source, int from, int[] offsets, float[][] weights) {
        for (int i = 0; i < target.length; i++) {
            float sum = 0;
            for (int t = 0; t < weights.length; t++) {
                sum += (source[from + offsets[2 * t] + i] + source[from + offsets[2 * t + 1] + i]) * weights[t][i];
            }
            target[i] = sum;
        }
    }

    @Override
    public void blend(float[] target, int at, float[] a, float[] b, int from, float share, int length) {
        for (int i = 0; i < length; i++) {
            target[at + i] = a[from + i] + share * (b[from + i] - a[from + i]);
        }
    }
}
