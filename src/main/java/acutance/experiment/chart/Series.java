package acutance.experiment.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One line of a chart. Its x never falls; a y that is NaN leaves a gap. */
public final class Series {
    private final String name;
    private final int colour;
    final double[] x;
    final double[] y;

    /**
     * Keeps the arrays, without a copy.
     *
     * @param colour an index into the {@link Palette}
     */
    public Series(String name, int colour, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("a series needs as many y values as x values");
        }
        this.name = name;
        this.colour = colour;
        this.x = x;
        this.y = y;
    }

    /** One point for each row. */
    public static <T> Series of(String name, int colour, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Series(
                name,
                colour,
                rows.stream().mapToDouble(x).toArray(),
                rows.stream().mapToDouble(y).toArray());
    }

    public String name() {
        return name;
    }

    public int colour() {
        return colour;
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    /** The index of the point whose x is nearest. The series must not be empty. */
    public int nearest(double value) {
        int found = Arrays.binarySearch(x, value);
        int after = Math.min(found >= 0 ? found : -found - 1, x.length - 1);
        return after > 0 && value - x[after - 1] < x[after] - value ? after - 1 : after;
    }
}
