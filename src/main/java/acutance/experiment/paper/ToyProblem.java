package acutance.experiment.paper;

import acutance.sparse.SparseProblem;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** A random problem with given eigenvalues and a known solution, made as the paper's Appendix B makes them. */
final class ToyProblem {
    final DMatrixSparseCSC matrix;
    final double[] solution;
    final SparseProblem problem;
    private final double solutionLength;

    ToyProblem(double[] eigenvalues, double density, long seed) {
        Random random = new Random(seed);
        int size = eigenvalues.length;
        matrix = rotatedDiagonal(eigenvalues, density, random);
        solution = new double[size];
        Arrays.setAll(solution, i -> Math.max(0, random.nextGaussian()));
        // b = Ax − y, where y ≥ 0 vanishes wherever x does not: the KKT conditions then hold at x.
        double[] b = new double[size];
        matrix.createCoordinateIterator().forEachRemaining(entry -> b[entry.row] += entry.value * solution[entry.col]);
        for (int i = 0; i < size; i++) {
            b[i] -= solution[i] == 0 ? Math.abs(random.nextGaussian()) : 0;
        }
        problem = SparseProblem.quadratic(matrix, b);
        solutionLength = Math.sqrt(Arrays.stream(solution).map(x -> x * x).sum());
    }

    /** {@code zeros} zeros, then evenly spaced values up to {@code greatest}, from 1 if there are no zeros. */
    static double[] spectrum(int size, int zeros, double greatest) {
        int first = Math.max(0, zeros - 1);
        double least = zeros == 0 ? 1 : 0;
        return IntStream.range(0, size)
                .mapToDouble(i -> least + (greatest - least) * Math.max(0, i - first) / (size - 1 - first))
                .toArray();
    }

    /** ‖x − x*‖ / ‖x*‖. */
    double error(DoubleBuffer x) {
        double sum = 0;
        for (int i = 0; i < solution.length; i++) {
            sum += (x.get(i) - solution[i]) * (x.get(i) - solution[i]);
        }
        return Math.sqrt(sum) / solutionLength;
    }

    /** As MATLAB's sprandsym: random plane rotations, which keep the eigenvalues, fill a diagonal to the density. */
    private static DMatrixSparseCSC rotatedDiagonal(double[] eigenvalues, double density, Random random) {
        int size = eigenvalues.length;
        List<Map<Integer, Double>> rows = IntStream.range(0, size)
                .<Map<Integer, Double>>mapToObj(i -> new TreeMap<>(Map.of(i, eigenvalues[i])))
                .toList();
        int entries = size;
        while (entries < density * size * size) {
            entries += rotate(rows, random.nextInt(size), random);
        }
        // The solver needs a positive diagonal, which a zero eigenvalue that no rotation reached would deny it.
        for (int i = 0; i < size; i++) {
            while (entry(rows, i, i) <= 0) {
                entries += rotate(rows, i, random);
            }
        }
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, entries);
        for (int column = 0; column < size; column++) {
            for (Map.Entry<Integer, Double> entry : rows.get(column).entrySet()) {
                matrix.nz_rows[matrix.nz_length] = entry.getKey();
                matrix.nz_values[matrix.nz_length++] = entry.getValue();
            }
            matrix.col_idx[column + 1] = matrix.nz_length;
        }
        return matrix;
    }

    /** A ← QAQᵀ for a random rotation in the plane of i and another index. Returns the number of new entries. */
    private static int rotate(List<Map<Integer, Double>> rows, int i, Random random) {
        int j = (i + 1 + random.nextInt(rows.size() - 1)) % rows.size();
        double angle = Math.PI * (2 * random.nextDouble() - 1);
        double c = StrictMath.cos(angle);
        double s = StrictMath.sin(angle);
        Set<Integer> others = new TreeSet<>(rows.get(i).keySet());
        others.addAll(rows.get(j).keySet());
        others.removeAll(Set.of(i, j));
        int added = 0;
        for (int k : others) {
            double ik = entry(rows, i, k);
            double jk = entry(rows, j, k);
            added += set(rows, i, k, c * ik + s * jk) + set(rows, j, k, c * jk - s * ik);
        }
        double ii = entry(rows, i, i);
        double ij = entry(rows, i, j);
        double jj = entry(rows, j, j);
        return added
                + set(rows, i, i, c * c * ii + 2 * c * s * ij + s * s * jj)
                + set(rows, j, j, s * s * ii - 2 * c * s * ij + c * c * jj)
                + set(rows, i, j, c * s * (jj - ii) + (c * c - s * s) * ij);
    }

    private static double entry(List<Map<Integer, Double>> rows, int i, int j) {
        return rows.get(i).getOrDefault(j, 0.0);
    }

    private static int set(List<Map<Integer, Double>> rows, int i, int j, double value) {
        rows.get(j).put(i, value);
        return rows.get(i).put(j, value) == null ? 2 : 0;
    }
}
