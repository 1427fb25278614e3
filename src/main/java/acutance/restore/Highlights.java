package acutance.restore;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.BitSet;

/**
 * Lights far brighter than white. No x ≤ 1 explains their glow, and the attempt surrounds them with dark rings; lifting
 * the box does no better, since what the sensor clipped is lost. So they are taken out of the data, glow and all, and put
 * back over the result as they were.
 */
final class Highlights {
    /** Pixels over which the result fades into the untouched glow. */
    private static final int FEATHER = 6;

    private final Picture input;
    private final Picture cleared;

    /** How far each pixel lies from the glow, up to {@link #FEATHER}. */
    private final byte[] distances;

    Highlights(Picture input, BitSet glow) {
        this.input = input;
        distances = distances(glow, input.width(), input.height());
        float[] outside = new float[distances.length];
        for (int i = 0; i < outside.length; i++) {
            outside[i] = distances[i] == FEATHER ? 1 : 0;
        }
        cleared = input.mapPlanes(plane -> {
            float[] filled = Transparency.fill(plane.clone(), outside, input.width(), input.height());
            for (int i = 0; i < filled.length; i++) {
                filled[i] += (plane[i] - filled[i]) * distances[i] / FEATHER;
            }
            return filled;
        });
    }

    /** City-block distances, in one pass from each end. */
    private static byte[] distances(BitSet glow, int width, int height) {
        byte[] distances = new byte[width * height];
        for (int i = 0; i < distances.length; i++) {
            int before =
                    Math.min(i % width > 0 ? distances[i - 1] : FEATHER, i >= width ? distances[i - width] : FEATHER);
            distances[i] = (byte) (glow.get(i) ? 0 : Math.min(FEATHER, before + 1));
        }
        for (int i = distances.length - 1; i >= 0; i--) {
            int after = Math.min(
                    (i + 1) % width > 0 ? distances[i + 1] : FEATHER,
                    i + width < distances.length ? distances[i + width] : FEATHER);
            distances[i] = (byte) Math.min(distances[i], after + 1);
        }
        return distances;
    }

    /** The share of the picture that is left untouched. */
    double share() {
        int untouched = 0;
        for (byte distance : distances) {
            untouched += distance == 0 ? 1 : 0;
        }
        return (double) untouched / distances.length;
    }

    /** The picture with its surroundings continued over each highlight. */
    Picture cleared() {
        return cleared;
    }

    /** In place, on every stride-th pixel of a part of the restored {@link #cleared} picture. */
    void putBack(Picture solved, Region part, int stride) {
        for (int channel = 0; channel < solved.channels(); channel++) {
            float[] plane = solved.plane(channel);
            for (int y = 0; y < solved.height(); y++) {
                int from = (part.y() + y * stride) * input.width() + part.x();
                for (int at = y * solved.width(); at < (y + 1) * solved.width(); at++, from += stride) {
                    if (distances[from] < FEATHER) {
                        float change = (plane[at] - cleared.plane(channel)[from]) * distances[from] / FEATHER;
                        plane[at] = Math.max(0, Math.min(1, input.plane(channel)[from] + change));
                    }
                }
            }
        }
    }
}
