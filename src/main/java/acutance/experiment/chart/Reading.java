package acutance.experiment.chart;

import java.util.ArrayList;
import java.util.List;

/** What one line of a chart reads at some x. */
public record Reading(String name, int colour, double x, double y) {
    /** The nearest point of every line that reaches {@code x}, and every level. */
    public static List<Reading> at(Chart chart, double x) {
        List<Reading> readings = new ArrayList<>();
        for (Series series : chart.series()) {
            if (series.size() > 0 && x <= series.x(series.size() - 1)) {
                int i = series.nearest(x);
                readings.add(new Reading(series.name(), series.colour(), series.x(i), series.y(i)));
            }
        }
        chart.levels().forEach(level -> readings.add(new Reading(level.name(), level.colour(), x, level.y())));
        return readings;
    }

    /** As in "Sweep 12". */
    public static String heading(Chart chart, double x) {
        return chart.x().label() + " " + Numerals.brief(x, 4);
    }

    public String text() {
        return name + ": " + Numerals.brief(y, 4);
    }
}
