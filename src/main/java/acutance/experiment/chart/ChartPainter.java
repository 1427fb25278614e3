package acutance.experiment.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Lays a chart out at one size and draws it. The window and the exported picture both come from here. */
public final class ChartPainter {
    static final double ROW = 17;
    private static final double SWATCH = 14;
    static final double EDGE = 6;

    /** How far down the middle of the title lies. */
    public static final double TITLE_MIDDLE = EDGE + ROW / 2;

    private static final int MOST_DOTS = 20;

    private final Chart chart;
    private final Surface surface;
    private final int ink;
    private final double width;
    private final double height;
    private final Legend legend;
    private final List<String> caption;
    private final AxisScale across;
    private final AxisScale up;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;

    /** @param ink the ARGB colour of text; the grid is a faint shade of it */
    public ChartPainter(Chart chart, Surface surface, double width, double height, int ink) {
        this.chart = chart;
        this.surface = surface;
        this.ink = ink;
        this.width = width;
        this.height = height;
        legend = new Legend(chart, surface, width, ink);
        caption = lines(chart.caption());
        top = legend.lastRow + ROW / 2 + EDGE;
        bottom = Math.max(top + 1, height - (2 + caption.size()) * ROW - (caption.isEmpty() ? 2 : 2 * EDGE));
        up = new AxisScale(
                chart.y(),
                DoubleStream.concat(
                        chart.series().stream().flatMapToDouble(series -> Arrays.stream(series.y)),
                        chart.levels().stream().mapToDouble(Chart.Level::y)),
                (int) ((bottom - top) / (chart.y().kind() == ChartAxis.Kind.LOG ? 24 : 48)));
        double labels = Arrays.stream(up.ticks())
                .map(tick -> surface.textWidth(label(tick)))
                .reduce(surface.textWidth("0.0001"), Math::max);
        left = Math.rint(EDGE + ROW + labels + EDGE);
        right = Math.max(left + 1, width - 2 * EDGE);
        across = new AxisScale(
                chart.x(), chart.series().stream().flatMapToDouble(series -> Arrays.stream(series.x)), (int)
                        ((right - left) / 110));
    }

    /** Broken between words. */
    private List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && surface.textWidth(lines.get(last) + " " + word) <= width - 2 * EDGE) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    public void paint() {
        legend.paint(ink, faded(0.8));
        for (int i = 0; i < caption.size(); i++) {
            surface.text(caption.get(i), EDGE, bottom + (2.5 + i) * ROW + EDGE, faded(0.65), false);
        }
        paintAxes();
        for (Chart.Level level : chart.levels()) {
            if (chart.y().shows(level.y())) {
                segment(left, y(level.y()), right, y(level.y()), Palette.argb(level.colour()), 1.6, true);
            }
        }
        boolean dotted = chart.series().stream().allMatch(series -> series.size() <= MOST_DOTS);
        // Backwards, so that the first line lies on top.
        for (int i = chart.series().size() - 1; i >= 0; i--) {
            paintSeries(chart.series().get(i), dotted);
        }
        for (Chart.Point point : chart.points()) {
            point.symbol().draw(surface, x(point.x()), y(point.y()), x(1) - x(0), colour(point.colour(), point.x()));
        }
        double labelY = bottom - ROW / 2;
        for (Marker marker : chart.markers()) {
            double x = x(marker.x());
            double length = surface.textWidth(marker.label());
            segment(x, top, x, bottom, Palette.argb(marker.colour()), 1, true);
            surface.text(marker.label(), x + 4 + length > right ? x - 4 - length : x + 4, labelY, ink, false);
            labelY = Math.max(top + ROW / 2, labelY - ROW);
        }
    }

    private void paintAxes() {
        int muted = faded(0.75);
        for (double tick : up.ticks()) {
            double y = Math.floor(y(tick)) + 0.5;
            segment(left, y, right, y, faded(0.12), 1, false);
            surface.text(label(tick), left - EDGE - surface.textWidth(label(tick)), y, muted, false);
        }
        double free = 0;
        for (double tick : across.ticks()) {
            double x = Math.floor(x(tick)) + 0.5;
            double length = surface.textWidth(label(tick));
            double start = Math.min(x - length / 2, width - length);
            segment(x, top, x, bottom, faded(0.12), 1, false);
            if (start >= free) {
                surface.text(label(tick), start, bottom + ROW / 2 + 2, muted, false);
                free = start + length + EDGE;
            }
        }
        double base = Math.floor(bottom) + 0.5;
        surface.line(
                new double[] {left + 0.5, left + 0.5, right}, new double[] {top, base, base}, 3, faded(0.45), 1, false);
        String xLabel = chart.x().label();
        String yLabel = chart.y().label();
        if (chart.y().kind() == ChartAxis.Kind.LOG) {
            boolean fits = surface.textWidth(yLabel + " (log scale)") < bottom - top + 2 * ROW;
            yLabel = fits ? yLabel + " (log scale)" : "log scale";
        }
        surface.text(xLabel, (left + right - surface.textWidth(xLabel)) / 2, bottom + 1.5 * ROW, muted, false);
        if (yLabel.length() == 1) {
            // On its side, ω reads as 3.
            surface.text(yLabel, EDGE + 2, (top + bottom) / 2, muted, false);
        } else {
            surface.text(yLabel, EDGE + ROW / 2 - 2, (top + bottom + surface.textWidth(yLabel)) / 2, muted, true);
        }
    }

    private void paintSeries(Series series, boolean dotted) {
        double[] xs = Arrays.stream(series.x).map(this::x).toArray();
        double[] ys = Arrays.stream(series.y).map(this::y).toArray();
        int reached =
                (int) Arrays.stream(series.x).filter(x -> x <= chart.reached()).count();
        if (reached < xs.length) {
            paintRuns(series, xs, ys, Math.max(0, reached - 1), xs.length, false);
        }
        paintRuns(series, xs, ys, 0, reached, dotted);
    }

    /** The points from {@code first} up to {@code end}, joined except across gaps. */
    private void paintRuns(Series series, double[] xs, double[] ys, int first, int end, boolean dotted) {
        for (int from = first; from < end; from++) {
            int colour = colour(series.colour(), series.x[end - 1]);
            int to = from;
            while (to < end && !Double.isNaN(xs[to] + ys[to])) {
                to++;
            }
            int[] kept = Thinning.keep(xs, ys, from, to);
            surface.line(pick(xs, kept), pick(ys, kept), kept.length, colour, 1.7, Palette.isDashed(series.colour()));
            if (dotted || kept.length == 1) {
                Arrays.stream(kept).forEach(i -> dot(xs[i], ys[i], 2.2, colour));
            }
            from = to;
        }
    }

    private int colour(int index, double x) {
        return Palette.argb(index) & (x <= chart.reached() ? 0xFFFFFFFF : 0x40FFFFFF);
    }

    /** The x of the data point nearest to a position on the surface; NaN outside the plot, or with no data. */
    public double pointNear(double position) {
        double value = across.value((position - left) / (right - left));
        double nearest = Double.NaN;
        for (Series series : chart.series()) {
            double x = series.size() == 0 ? Double.NaN : series.x(series.nearest(value));
            nearest = Double.isNaN(nearest) || Math.abs(x - value) < Math.abs(nearest - value) ? x : nearest;
        }
        return position < left - EDGE ? Double.NaN : nearest;
    }

    /** Marks every line at {@code value} and lists what each reads there, on a card of colour {@code paper}. */
    public void paintReading(double value, int paper) {
        List<Reading> readings = Reading.at(chart, value);
        String heading = Reading.heading(chart, value);
        double x = x(value);
        segment(x, top, x, bottom, faded(0.5), 1, false);
        double cardWidth = surface.textWidth(heading);
        for (Reading reading : readings) {
            cardWidth = Math.max(cardWidth, SWATCH + surface.textWidth(reading.text()));
            if (chart.y().shows(reading.y())) {
                dot(x(reading.x()), y(reading.y()), 3.5, Palette.argb(reading.colour()));
            }
        }
        cardWidth += 2 * EDGE;
        double cardHeight = (readings.size() + 1) * ROW + EDGE;
        double cardX = Math.max(1, x + 10 + cardWidth > width ? x - 10 - cardWidth : x + 10);
        double cardY = Math.max(1, Math.min(top, height - cardHeight - 1));
        surface.box(cardX - 1, cardY - 1, cardWidth + 2, cardHeight + 2, 5, faded(0.3));
        surface.box(cardX, cardY, cardWidth, cardHeight, 4, paper);
        double y = cardY + (EDGE + ROW) / 2;
        surface.text(heading, cardX + EDGE, y, faded(0.75), false);
        for (Reading reading : readings) {
            y += ROW;
            dot(cardX + EDGE + 4, y, 4, Palette.argb(reading.colour()));
            surface.text(reading.text(), cardX + EDGE + SWATCH, y, ink, false);
        }
    }

    private double x(double value) {
        return left + across.fraction(value) * (right - left);
    }

    private double y(double value) {
        return bottom - up.fraction(value) * (bottom - top);
    }

    private int faded(double opacity) {
        return (int) (255 * opacity) << 24 | (ink & 0xFFFFFF);
    }

    private void dot(double x, double y, double radius, int colour) {
        surface.box(x - radius, y - radius, 2 * radius, 2 * radius, radius, colour);
    }

    private void segment(double x0, double y0, double x1, double y1, int colour, double thickness, boolean dashed) {
        surface.line(new double[] {x0, x1}, new double[] {y0, y1}, 2, colour, thickness, dashed);
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static String label(double tick) {
        return Numerals.brief(tick, 11);
    }
}
