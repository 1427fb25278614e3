package acutance.experiment.chart;

/** What a chart is drawn on. Colours are ARGB; y runs downwards. */
public interface Surface {
    /** Joins the first {@code count} points. */
    void line(double[] x, double[] y, int count, int colour, double width, boolean dashed);

    /** Fills the shape with these corners. */
    void polygon(double[] x, double[] y, int colour);

    /** Fills a rectangle whose corners are rounded by {@code radius}. */
    void box(double x, double y, double width, double height, double radius, int colour);

    /** Writes 12-pixel text from x rightwards (or, if upright, from y upwards), centred on the other coordinate. */
    void text(String text, double x, double y, int colour, boolean upright);

    double textWidth(String text);
}
