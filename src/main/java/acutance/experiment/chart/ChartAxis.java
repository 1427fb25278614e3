package acutance.experiment.chart;

/**
 * An axis of a chart. It grows to hold the data.
 *
 * @param from with {@code to}, a range that is shown whatever the data; NaN for none
 */
public record ChartAxis(String label, Kind kind, double from, double to) {
    public static final ChartAxis SWEEPS = new ChartAxis("Sweep", Kind.WHOLE, 0, 1);

    public static final ChartAxis OMEGA = new ChartAxis("ω", Kind.LINEAR, 0, 2);

    /** How values are spaced. */
    public enum Kind {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        /** Values that are not positive are left out. */
        LOG
    }

    public static ChartAxis linear(String label) {
        return new ChartAxis(label, Kind.LINEAR, Double.NaN, Double.NaN);
    }

    public static ChartAxis log(String label) {
        return new ChartAxis(label, Kind.LOG, Double.NaN, Double.NaN);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (kind != Kind.LOG || value > 0);
    }
}
