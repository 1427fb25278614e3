package acutance.blur;

import acutance.image.Region;
import acutance.text.Numbers;
import java.util.List;

/**
 * A shake in which the camera also turned about its own axis. Every local kernel is drawn by the one path, as in Hirsch,
 * Schuler, Harmeling and Schölkopf, "Fast removal of non-uniform camera shake" (2011).
 */
public record Roll(List<Pose> path) implements BlurField {
    /**
     * Where the picture lay for a share of the exposure.
     *
     * @param x its shift to the right, in pixels
     * @param turn how far its corners had moved clockwise, in pixels
     */
    public record Pose(double x, double y, double turn, double weight) {
        public Pose {
            Kernel.checkSize(2 * (Math.max(Math.abs(x), Math.abs(y)) + Math.abs(turn)) + 3);
            if (!(weight > 0) || !Double.isFinite(x + y + turn + weight)) {
                throw new IllegalArgumentException("a pose needs finite numbers, and a weight above 0");
            }
        }

        /** Its shift to the right, at a height in the frame. */
        public double across(double height) {
            return x - turn * height;
        }

        public double down(double position) {
            return y + turn * position;
        }
    }

    public Roll {
        if (path.isEmpty()) {
            throw new IllegalArgumentException("a path needs at least one pose");
        }
        path = List.copyOf(path);
    }

    /** Each pose is shared linearly among the four nearest taps. */
    @Override
    public Kernel at(double x, double y) {
        int reachX = 0;
        int reachY = 0;
        for (Pose pose : path) {
            reachX = Math.max(reachX, (int) Math.ceil(Math.abs(pose.across(y))));
            reachY = Math.max(reachY, (int) Math.ceil(Math.abs(pose.down(x))));
        }
        int width = 2 * reachX + 1;
        double[] taps = new double[width * (2 * reachY + 1)];
        for (Pose pose : path) {
            double across = reachX + pose.across(y);
            double down = reachY + pose.down(x);
            for (int j = (int) down; j < Math.ceil(down) + 1; j++) {
                for (int i = (int) across; i < Math.ceil(across) + 1; i++) {
                    taps[j * width + i] += pose.weight * (1 - Math.abs(i - across)) * (1 - Math.abs(j - down));
                }
            }
        }
        return new Kernel(width, 2 * reachY + 1, taps);
    }

    @Override
    public Roll turned() {
        return new Roll(path.stream()
                .map(pose -> new Pose(-pose.x, -pose.y, -pose.turn, pose.weight))
                .toList());
    }

    /** The standard deviation of the turn, in pixels at a corner. */
    public double spread() {
        double total = path.stream().mapToDouble(Pose::weight).sum();
        double mean = path.stream().mapToDouble(pose -> pose.weight * pose.turn).sum() / total;
        return Math.sqrt(path.stream()
                        .mapToDouble(pose -> pose.weight * Math.pow(pose.turn - mean, 2))
                        .sum()
                / total);
    }

    /** The angle is that of an even turn with the same spread. */
    @Override
    public String describe(Region picture) {
        return "with a roll of " + Numbers.format(Math.toDegrees(Math.sqrt(12) * spread() / BlurField.unit(picture)), 2)
                + "°";
    }

    @Override
    public Roll within(double x, double y, double scale) {
        return new Roll(path.stream()
                .map(pose -> new Pose(pose.across(y), pose.down(x), pose.turn * scale, pose.weight))
                .toList());
    }

    @Override
    public Psf atMiddle() {
        Kernel kernel = at(0, 0);
        return new Psf.Measured(kernel, PsfKind.SHAKE.spec(Math.max(3, Math.max(kernel.width(), kernel.height()))));
    }
}
