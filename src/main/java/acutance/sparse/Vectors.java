package acutance.sparse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Small sums and checks on vectors. */
final class Vectors {
    private Vectors() {}

    static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    static double length(int size, IntToDoubleFunction entries) {
        return Math.sqrt(squaredLength(size, entries));
    }

    static double squaredLength(int size, IntToDoubleFunction entries) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double entry = entries.applyAsDouble(i);
            sum += entry * entry;
        }
        return sum;
    }

    /** A relative size, or the absolute one where there is nothing to relate it to. */
    static double ratio(double size, double scale) {
        return scale > 0 ? size / scale : size;
    }

    static void requireOneEach(double[] vector, String name, int unknowns) {
        if (vector.length != unknowns) {
            throw new IllegalArgumentException(
                    name + " has " + vector.length + " entries but there are " + unknowns + " unknowns; give one each");
        }
    }

    static double[] finiteCopy(double[] vector, String name) {
        for (int i = 0; i < vector.length; i++) {
            if (!Double.isFinite(vector[i])) {
                throw new IllegalArgumentException(
                        "entry " + (i + 1) + " of " + name + " is " + vector[i] + "; every entry must be finite");
            }
        }
        return vector.clone();
    }
}
