package acutance.overlay;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Planes;
import org.jspecify.annotations.Nullable;

/**
 * Finds a letterbox or a print's border: lines of one colour along a side, which end in a step. A blur leaves no step, so a
 * blank sky or a page's margin is no border.
 */
final class Borders {
    private static final int SAMPLES = 200;

    /** A line is of one colour if this share of it lies so near its median. The rest may be a caption. */
    private static final double FLAT_SHARE = 0.8;

    private static final float FLAT = 0.02f;

    /** Lines after the last flat one that may hold the step: it can be anti-aliased, or have JPEG's ripples before it. */
    private static final int STEP_LINES = 8;

    /** The step is at least this high, and this many times the changes that follow it. */
    private static final float LEAST_STEP = 0.02f;

    static final float STEP_RATIO = 4;

    /** One side of a region: where its outermost line starts, the strides along it and inwards, and the room for both. */
    private record Side(Picture picture, int start, int along, int inwards, int length, int depth) {
        float[] line(int channel, int index) {
            float[] values = new float[Math.min(SAMPLES, length)];
            for (int i = 0; i < values.length; i++) {
                values[i] = picture.plane(channel)[start + index * inwards + i * length / values.length * along];
            }
            return values;
        }

        /** A quantile, along the line, of the largest difference in any channel from a colour or from the line before. */
        float difference(int index, float @Nullable [] colour, double share) {
            float[] most = new float[Math.min(SAMPLES, length)];
            for (int c = 0; c < picture.channels(); c++) {
                float[] values = line(c, index);
                float[] before = line(c, Math.max(0, index - 1));
                for (int i = 0; i < most.length; i++) {
                    most[i] = Math.max(most[i], Math.abs(values[i] - (colour == null ? before[i] : colour[c])));
                }
            }
            return Planes.quantile(most, share);
        }
    }

    private Borders() {}

    /** The part of the picture inside any borders. */
    static Region inside(Picture picture) {
        int width = picture.width();
        Region rest = picture.bounds();
        // A mount may have a line of another colour inside it.
        for (int layer = 0; layer < 3; layer++) {
            int first = rest.y() * width + rest.x();
            int across = rest.width();
            int down = rest.height();
            int top = depth(new Side(picture, first, 1, width, across, down));
            int bottom = depth(new Side(picture, first + (down - 1) * width, 1, -width, across, down));
            down -= top + bottom;
            first += top * width;
            int left = depth(new Side(picture, first, width, 1, down, across));
            int right = depth(new Side(picture, first + across - 1, width, -1, down, across));
            if (top + bottom + left + right == 0) {
                break;
            }
            rest = new Region(rest.x() + left, rest.y() + top, across - left - right, down);
        }
        return rest;
    }

    private static int depth(Side side) {
        int most = side.depth * 9 / 20 - 2 * STEP_LINES;
        float[] colour = new float[side.picture.channels()];
        for (int c = 0; c < colour.length; c++) {
            colour[c] = Planes.quantile(side.line(c, 0), 0.5);
        }
        int flat = 0;
        while (flat < most && side.difference(flat, colour, FLAT_SHARE) < FLAT) {
            flat++;
        }
        if (flat == 0 || flat >= most) {
            return 0;
        }
        int step = flat;
        for (int line = flat + 1; line < flat + STEP_LINES; line++) {
            step = side.difference(line, null, 0.5) > side.difference(step, null, 0.5) ? line : step;
        }
        float height = side.difference(step, null, 0.5);
        float after = Math.max(side.difference(step + 2, null, 0.5), side.difference(step + 3, null, 0.5));
        if (height < LEAST_STEP || height < STEP_RATIO * after) {
            return 0;
        }
        return side.difference(step + 1, null, 0.5) > Math.max(2 * after, height / 8) ? step + 1 : step;
    }
}
