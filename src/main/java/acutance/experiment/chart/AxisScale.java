package acutance.experiment.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** An axis fitted to its data: its range, and round values to tick. */
final class AxisScale {
    private final ChartAxis axis;
    private final double low;
    private final double high;
    private final double[] ticks;

    /** @param room about how many ticks fit */
    AxisScale(ChartAxis axis, DoubleStream values, int room) {
        this.axis = axis;
        DoubleSummaryStatistics range = DoubleStream.concat(values, DoubleStream.of(axis.from(), axis.to()))
                .filter(axis::shows)
                .summaryStatistics();
        boolean log = axis.kind() == ChartAxis.Kind.LOG;
        double least = range.getCount() == 0 ? (log ? -3 : 0) : spaced(range.getMin());
        double most = range.getCount() == 0 ? (log ? 0 : 1) : spaced(range.getMax());
        double size = log ? 1 : Math.max(Math.abs(least), Math.abs(most));
        double margin = most - least > 1e-9 * size ? 0.04 * (most - least) : size == 0 ? 1 : 0.1 * size;
        low = least == spaced(axis.from()) ? least : least - margin;
        high = most == spaced(axis.to()) && most > least ? most : most + margin;
        ticks = range.getCount() == 0
                ? new double[0]
                : log ? logTicks(Math.max(2, room)) : evenTicks(low, high, Math.max(2, room));
    }

    /** Where a value lies: 0 at the low end, 1 at the high end, NaN if it cannot be shown. */
    double fraction(double value) {
        return axis.shows(value) ? (spaced(value) - low) / (high - low) : Double.NaN;
    }

    double value(double fraction) {
        double spaced = low + fraction * (high - low);
        return axis.kind() == ChartAxis.Kind.LOG ? Math.pow(10, spaced) : spaced;
    }

    double[] ticks() {
        return ticks;
    }

    private double spaced(double value) {
        return axis.kind() == ChartAxis.Kind.LOG ? Math.log10(value) : value;
    }

    private double[] evenTicks(double from, double to, int room) {
        double step = roundStep((to - from) / room);
        return multiples(from, to, axis.kind() == ChartAxis.Kind.WHOLE ? Math.max(1, step) : step);
    }

    /** Decades; over a short range 1, 2 and 5 in each decade; over a very short one, even steps. */
    private double[] logTicks(int room) {
        double[] decades = multiples(low, high, Math.max(1, Math.ceil((high - low) / room)));
        double[] fine = Arrays.stream(multiples(low - 1, high, 1))
                .flatMap(decade -> DoubleStream.of(1, 2, 5).map(factor -> factor * Math.pow(10, decade)))
                .filter(value -> fraction(value) >= 0 && fraction(value) <= 1)
                .toArray();
        if (decades.length >= 2 && fine.length > room + 1) {
            return Arrays.stream(decades).map(decade -> Math.pow(10, decade)).toArray();
        }
        if (fine.length < 3) {
            return evenTicks(value(0), value(1), Math.max(2, room / 2));
        }
        return fine.length > room + 1 ? new double[] {fine[0], fine[fine.length - 1]} : fine;
    }

    /** 1, 2 or 5 times a power of ten, near {@code least} and never so large as to leave under two ticks. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double ratio = least / power;
        return power * (ratio < 2 ? 1 : ratio < 5 ? 2 : 5);
    }

    private static double[] multiples(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToDouble(multiple -> multiple * step)
                .toArray();
    }
}
