package acutance.experiment.chart;

import java.util.List;

/**
 * Everything that a line chart shows.
 *
 * @param legend whether to name the lines, if there are several
 */
public record Chart(
        String title, Axis x, Axis y, List<Series> series, List<Marker> markers, List<Level> levels, boolean legend) {
    public Chart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
        levels = List.copyOf(levels);
    }

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of(), List.of(), true);
    }

    public Chart withMarkers(List<Marker> value) {
        return new Chart(title, x, y, series, value, levels, legend);
    }

    public Chart withLevels(List<Level> value) {
        return new Chart(title, x, y, series, markers, value, legend);
    }

    /** For a place where the colours are explained already. */
    public Chart withoutLegend() {
        return new Chart(title, x, y, series, markers, levels, false);
    }

    /** A dashed line across the chart, at height {@code y}, in a {@link Palette} colour. */
    public record Level(String name, int colour, double y) {}
}
