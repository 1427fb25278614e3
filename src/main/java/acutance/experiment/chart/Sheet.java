package acutance.experiment.chart;

import acutance.image.Picture;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;

/** A white page in memory. It needs no display and no fonts. */
public final class Sheet implements Surface {
    /** The colour of text on a sheet. */
    public static final int INK = 0xFF1F2328;

    private static final double TEXT_SIZE = 12;

    private final BufferedImage image;
    private final Graphics2D graphics;

    /** A page of so many pixels, on which everything is drawn {@code scale} times its stated size. */
    public Sheet(int width, int height, double scale) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
    }

    /** The chart as a 1440 × 900 picture, for export. */
    public static Picture of(Chart chart) {
        Sheet sheet = new Sheet(1440, 900, 2);
        new ChartPainter(chart, sheet, 720, 450, INK).paint();
        return sheet.picture();
    }

    @Override
    public void line(double[] x, double[] y, int count, int colour, double width, boolean dashed) {
        float[] dashes = dashed ? new float[] {5, 3} : null;
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(new Color(colour, true));
        graphics.draw(path(x, y, count));
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(path(x, y, x.length));
    }

    private static Path2D path(double[] x, double[] y, int count) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < count; i++) {
            if (i == 0) {
                path.moveTo(x[i], y[i]);
            } else {
                path.lineTo(x[i], y[i]);
            }
        }
        return path;
    }

    @Override
    public void box(double x, double y, double width, double height, double radius, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(new RoundRectangle2D.Double(x, y, width, height, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String text, double x, double y, int colour, boolean upright) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(upright ? -1 : 0);
        place.translate(0, 0.35 * TEXT_SIZE);
        graphics.setColor(new Color(colour, true));
        graphics.fill(Lettering.outline(text, TEXT_SIZE).createTransformedShape(place));
    }

    @Override
    public double textWidth(String text) {
        return Lettering.width(text, TEXT_SIZE);
    }

    /** What has been drawn so far, in colour. */
    public Picture picture() {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        float[][] planes = new float[3][pixels.length];
        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < pixels.length; i++) {
                planes[channel][i] = ((pixels[i] >> (16 - 8 * channel)) & 0xFF) / 255f;
            }
        }
        return new Picture(image.getWidth(), image.getHeight(), planes);
    }
}
