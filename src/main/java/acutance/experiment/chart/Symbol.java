package acutance.experiment.chart;

/** The outline of a {@link Chart.Point}: a regular polygon. */
public enum Symbol {
    UP(3, -90, 6),
    DOWN(3, 90, 6),
    DOT(12, 0, 3.4),
    RING(20, 0, 6);

    private final int corners;
    private final double firstAngle;
    private final double radius;

    Symbol(int corners, double firstAngle, double radius) {
        this.corners = corners;
        this.firstAngle = firstAngle;
        this.radius = radius;
    }

    /** @param room how far off the next point may be. A filled symbol shrinks to fit, by up to a half */
    void draw(Surface surface, double x, double y, double room, int colour) {
        double size = this == RING ? radius : radius * Math.max(0.5, Math.min(1, room / 12));
        // Round and one side further, so that the first corner is joined too.
        double[] xs = new double[corners + 2];
        double[] ys = new double[corners + 2];
        for (int i = 0; i < xs.length; i++) {
            double angle = Math.toRadians(firstAngle + 360.0 * i / corners);
            xs[i] = x + size * Math.cos(angle);
            ys[i] = y + size * Math.sin(angle);
        }
        if (this == RING) {
            surface.line(xs, ys, xs.length, colour, 2, false);
        } else {
            surface.polygon(xs, ys, colour);
        }
    }
}
