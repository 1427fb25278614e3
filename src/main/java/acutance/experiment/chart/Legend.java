package acutance.experiment.chart;

import static acutance.experiment.chart.ChartPainter.EDGE;
import static acutance.experiment.chart.ChartPainter.ROW;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart's title, and after it the keys to its lines and points, on as many rows as they need. */
final class Legend {
    private static final double SWATCH = 14;

    /** @param symbol null for a line */
    private record Key(
            String name,
            int colour,
            boolean dashed,
            @Nullable Symbol symbol) {}

    private record Placed(Key key, double x, double y) {}

    private final String title;
    private final Surface surface;
    private final List<Placed> keys = new ArrayList<>();

    /** The middle of the last row. */
    final double lastRow;

    Legend(Chart chart, Surface surface, double width, int ink) {
        this.surface = surface;
        title = chart.title();
        double x = title.isEmpty() ? EDGE : EDGE + surface.textWidth(title) + ROW;
        double y = ChartPainter.TITLE_MIDDLE;
        for (Key key : keys(chart, ink)) {
            double length = SWATCH + 4 + surface.textWidth(key.name());
            if (x > EDGE && x + length > width - EDGE) {
                x = EDGE;
                y += ROW;
            }
            keys.add(new Placed(key, x, y));
            x += length + 12;
        }
        lastRow = y;
    }

    private static List<Key> keys(Chart chart, int ink) {
        boolean namesLines =
                chart.legend() && chart.series().size() + chart.levels().size() > 1;
        return Stream.of(
                        chart.series().stream()
                                .filter(line -> namesLines)
                                .map(line -> new Key(
                                        line.name(),
                                        Palette.argb(line.colour()),
                                        Palette.isDashed(line.colour()),
                                        null)),
                        chart.levels().stream()
                                .map(level -> new Key(level.name(), Palette.argb(level.colour()), true, null)),
                        chart.points().stream()
                                .sorted(Comparator.comparing(Chart.Point::symbol))
                                .map(point -> new Key(point.meaning(), ink, false, point.symbol())))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    void paint(int ink, int muted) {
        surface.text(title, EDGE, ChartPainter.TITLE_MIDDLE, ink, false);
        for (Placed at : keys) {
            Key key = at.key;
            if (key.symbol == null) {
                surface.line(
                        new double[] {at.x, at.x + SWATCH}, new double[] {at.y, at.y}, 2, key.colour, 2.5, key.dashed);
            } else {
                key.symbol.draw(surface, at.x + SWATCH / 2, at.y, SWATCH, key.colour);
            }
            surface.text(key.name, at.x + SWATCH + 4, at.y, muted, false);
        }
    }
}
