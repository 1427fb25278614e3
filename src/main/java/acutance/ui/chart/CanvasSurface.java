package acutance.ui.chart;

import acutance.experiment.chart.Surface;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Draws a chart on a JavaFX canvas. */
final class CanvasSurface implements Surface {
    private final GraphicsContext graphics;
    private final Text ruler = new Text();

    CanvasSurface(GraphicsContext graphics, Font font) {
        this.graphics = graphics;
        ruler.setFont(font);
        graphics.setFont(font);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    @Override
    public void line(double[] x, double[] y, int count, int colour, double width, boolean dashed) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashed ? new double[] {5, 3} : new double[0]);
        graphics.strokePolyline(x, y, count);
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillPolygon(x, y, x.length);
    }

    @Override
    public void box(double x, double y, double width, double height, double radius, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillRoundRect(x, y, width, height, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String text, double x, double y, int colour, boolean upright) {
        graphics.save();
        graphics.translate(Math.rint(x), Math.rint(y));
        graphics.rotate(upright ? -90 : 0);
        graphics.setFill(colour(colour));
        graphics.fillText(text, 0, 0);
        graphics.restore();
    }

    @Override
    public double textWidth(String text) {
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    static Color colour(int argb) {
        return Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }
}
