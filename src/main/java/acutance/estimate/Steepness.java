package acutance.estimate;

import acutance.image.Picture;
import java.util.List;

/** How abrupt a picture's strongest edges are: a test of sharpness that needs no model of the blur. */
final class Steepness {
    private static final int NEAR = 4;
    private static final int FAR = 8;
    private static final int LEVELS = 1024;

    /** The share of differences that count as the strongest. */
    private static final double TOP = 0.002;

    /** What the strongest differences of white noise come to, in standard deviations of a pixel. */
    private static final double NOISE_AT_TOP = 4.4;

    private Steepness() {}

    /** The strongest change between neighbours, over the strongest across 8 pixels: 1 for a step, ⅛ for a ramp. */
    static double of(List<Picture> tiles, double noise) {
        double near = Math.max(strongest(tiles, 1, 0), strongest(tiles, 0, 1));
        double far = Math.max(strongest(tiles, FAR, 0), strongest(tiles, 0, FAR));
        double fromNoise = NOISE_AT_TOP * noise;
        return Math.sqrt(Math.max(0, near * near - fromNoise * fromNoise)) / far;
    }

    /** The same for the picture as it would be if it were made smaller by a factor. */
    static double shrunk(List<Picture> tiles, double factor) {
        int near = (int) Math.round(factor);
        return Math.max(strongest(tiles, near, 0), strongest(tiles, 0, near))
                / Math.max(strongest(tiles, FAR * near, 0), strongest(tiles, 0, FAR * near));
    }

    /** The greatest steepness expected after a round blur of this σ. It is capped at 0.46, which sharp photographs reach. */
    static double mostAfter(double sigma) {
        return Math.min(sigma < 0.75 ? 0.52 : 0.46, 0.27 + 0.35 / sigma);
    }

    /** The strongest change along a direction over the strongest across it: well below 1 along a streak. */
    static double along(List<Picture> tiles, double degrees) {
        // A few pixels, so that noise and the rounding of the direction matter little.
        int dx = (int) Math.round(NEAR * Math.cos(Math.toRadians(degrees)));
        int dy = (int) -Math.round(NEAR * Math.sin(Math.toRadians(degrees)));
        return strongest(tiles, dx, dy) / strongest(tiles, -dy, dx);
    }

    private static double strongest(List<Picture> tiles, int dx, int dy) {
        int[] counts = new int[LEVELS + 1];
        long total = 0;
        for (Picture tile : tiles) {
            float[] plane = tile.plane(0);
            int width = tile.width();
            for (int y = FAR; y + Math.max(FAR, dy) < tile.height(); y += 3) {
                for (int at = y * width + FAR; at + Math.max(FAR, dx) < (y + 1) * width; at++) {
                    float change = Math.abs(plane[at + dy * width + dx] - plane[at]);
                    // Levels by the square root, so that a dim picture is measured as finely as a bright one.
                    counts[(int) (Math.sqrt(Math.min(1, change)) * LEVELS)]++;
                    total++;
                }
            }
        }
        int level = LEVELS;
        long above = counts[level];
        while (above < TOP * total) {
            above += counts[--level];
        }
        return Math.pow((level + 0.5) / LEVELS, 2);
    }
}
