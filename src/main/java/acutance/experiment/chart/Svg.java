package acutance.experiment.chart;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A white page as SVG, with text that stays text. */
public final class Svg implements Surface {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 450;
    private static final double TEXT_SIZE = 12;

    private final StringBuilder page = new StringBuilder();

    private Svg() {}

    public static String of(Chart chart) {
        Svg svg = new Svg();
        svg.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"%.0f\">",
                WIDTH, HEIGHT, TEXT_SIZE);
        svg.box(0, 0, WIDTH, HEIGHT, 0, 0xFFFFFFFF);
        new ChartPainter(chart, svg, WIDTH, HEIGHT, Sheet.INK).paint();
        return svg.page + "</svg>\n";
    }

    @Override
    public void line(double[] x, double[] y, int count, int colour, double width, boolean dashed) {
        add(
                "<polyline points=\"%s\" fill=\"none\" %s stroke-width=\"%.1f\" stroke-linejoin=\"round\"%s/>",
                points(x, y, count), paint("stroke", colour), width, dashed ? " stroke-dasharray=\"5 3\"" : "");
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        add("<polygon points=\"%s\" %s/>", points(x, y, x.length), paint("fill", colour));
    }

    private static String points(double[] x, double[] y, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.format(Locale.ROOT, "%.2f,%.2f", x[i], y[i]))
                .collect(Collectors.joining(" "));
    }

    @Override
    public void box(double x, double y, double width, double height, double radius, int colour) {
        add(
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" rx=\"%.1f\" %s/>",
                x, y, width, height, radius, paint("fill", colour));
    }

    /** The viewer's font may differ, so the text is held to the width that it was laid out for. */
    @Override
    public void text(String text, double x, double y, int colour, boolean upright) {
        add(
                "<text transform=\"translate(%.2f %.2f) rotate(%d)\" y=\"%.1f\" textLength=\"%.1f\" lengthAdjust=\"spacingAndGlyphs\" %s>%s</text>",
                x,
                y,
                upright ? -90 : 0,
                0.35 * TEXT_SIZE,
                textWidth(text),
                paint("fill", colour),
                text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replaceAll("\\p{Cntrl}", " "));
    }

    @Override
    public double textWidth(String text) {
        return Lettering.width(text, TEXT_SIZE);
    }

    private static String paint(String part, int argb) {
        return String.format(
                Locale.ROOT, "%s=\"#%06x\" %1$s-opacity=\"%.2f\"", part, argb & 0xFFFFFF, (argb >>> 24) / 255.0);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String form, Object... values) {
        page.append(String.format(Locale.ROOT, form, values)).append('\n');
    }
}
