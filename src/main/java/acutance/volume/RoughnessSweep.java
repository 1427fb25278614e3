package acutance.volume;

import acutance.parallel.Workers;
import acutance.solver.SweepResult;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The constrained step: projected SOR on V(x) = ½ρ‖x − q‖² + ½ Σ wᵢⱼ(xᵢ − xⱼ)² over x ≥ 0, where j is one of i's six neighbours.
 *
 * <p>The weights are wᵢⱼ = λ / (ε + γ(xᵢ + xⱼ)), from x as it was before the sweep. With γ = ½ that is Good's roughness, Σ |∇x|² / x (Good and
 * Gaskins, "Nonparametric roughness penalties for probability densities", 1971), which smooths the dark and leaves a bright fibre
 * its edges. With γ = 0 it is Tikhonov's. Voxels go in red-black order, so the result is the same on any number of threads.
 */
final class RoughnessSweep {
    /** ρ, λ, ε and γ. */
    record Weights(float rho, float lambda, float epsilon, float gamma) {}

    private final Volume x;
    private final Weights weights;
    private final Workers workers;
    private final float[][] before;

    RoughnessSweep(Volume x, Weights weights, Workers workers) {
        this.x = x;
        this.weights = weights;
        this.workers = workers;
        before = new float[x.depth()][x.width() * x.height()];
    }

    /** A plane of x as it was before the last sweep. */
    float[] before(int z) {
        return before[z];
    }

    /** Relaxes each voxel once, with ½σ‖x‖² added to V. The result has no residual. */
    SweepResult sweep(float[][] target, float omega, float sigma) {
        workers.forEach(x.depth(), z -> System.arraycopy(x.planes()[z], 0, before[z], 0, before[z].length));
        double[][] sums = new double[x.depth()][4];
        for (int colour = 0; colour < 2; colour++) {
            int parity = colour;
            workers.forEach(x.depth(), z -> {
                for (int y = 0; y < x.height(); y++) {
                    relaxRow(y, z, (y + z + parity) & 1, target[z], omega, sigma, sums[z]);
                }
            });
        }
        double[] total = new double[4];
        Arrays.setAll(total, k -> Stream.of(sums).mapToDouble(plane -> plane[k]).sum());
        double slope = total[0];
        double change = total[1];
        return new SweepResult(slope, 2 * (change - slope), Math.sqrt(total[2]), total[3] + change, Double.NaN);
    }

    /** Adds to the sums: ∇V(x)ᵀs, the change in V, ‖s‖², and V before the sweep. A neighbour beyond the grid is the voxel itself, with no weight. */
    private void relaxRow(int y, int z, int start, float[] target, float omega, float sigma, double[] sums) {
        int width = x.width();
        int up = y > 0 ? width : 0;
        int down = y + 1 < x.height() ? width : 0;
        int above = Math.max(0, z - 1);
        int below = Math.min(x.depth() - 1, z + 1);
        float[] now = x.planes()[z];
        float[] nowAbove = x.planes()[above];
        float[] nowBelow = x.planes()[below];
        float[] old = before[z];
        float[] oldAbove = before[above];
        float[] oldBelow = before[below];
        float rho = weights.rho;
        float lambda = weights.lambda;
        float gamma = weights.gamma;
        float slope = 0;
        float change = 0;
        float squares = 0;
        float value = 0;
        int first = y * width;
        int last = first + width - 1;
        for (int i = first + start; i <= last; i += 2) {
            int left = Math.max(first, i - 1);
            int right = Math.min(last, i + 1);
            float own = old[i];
            float base = weights.epsilon + 2 * gamma * own;
            float d0 = old[left] - own;
            float d1 = old[right] - own;
            float d2 = old[i - up] - own;
            float d3 = old[i + down] - own;
            float d4 = oldAbove[i] - own;
            float d5 = oldBelow[i] - own;
            float w0 = left == i ? 0 : lambda / (base + gamma * d0);
            float w1 = right == i ? 0 : lambda / (base + gamma * d1);
            float w2 = up == 0 ? 0 : lambda / (base + gamma * d2);
            float w3 = down == 0 ? 0 : lambda / (base + gamma * d3);
            float w4 = above == z ? 0 : lambda / (base + gamma * d4);
            float w5 = below == z ? 0 : lambda / (base + gamma * d5);
            float gap = target[i] - own;
            float tie = rho * gap - sigma * own;
            float firstDescent = tie + (w0 * d0 + w1 * d1) + (w2 * d2 + w3 * d3) + (w4 * d4 + w5 * d5);
            float descent = tie
                    + (w0 * (now[left] - own) + w1 * (now[right] - own))
                    + (w2 * (now[i - up] - own) + w3 * (now[i + down] - own))
                    + (w4 * (nowAbove[i] - own) + w5 * (nowBelow[i] - own));
            float diagonal = rho + sigma + (w0 + w1) + (w2 + w3) + (w4 + w5);
            float moved = own + omega * descent / diagonal;
            // The greater of it and 0, with no branch to mispredict.
            now[i] = 0.5f * (moved + Math.abs(moved));
            float step = now[i] - own;
            slope -= firstDescent * step;
            change += step * (0.5f * diagonal * step - descent);
            squares += step * step;
            value += 0.5f * rho * gap * gap
                    + 0.25f
                            * ((w0 * d0 * d0 + w1 * d1 * d1)
                                    + (w2 * d2 * d2 + w3 * d3 * d3)
                                    + (w4 * d4 * d4 + w5 * d5 * d5));
        }
        sums[0] += slope;
        sums[1] += change;
        sums[2] += squares;
        sums[3] += value;
    }
}
