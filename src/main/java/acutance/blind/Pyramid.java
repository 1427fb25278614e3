package acutance.blind;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.model.Encoding;
import acutance.numeric.Planes;
import java.util.ArrayList;
import java.util.List;

/** A picture's brightness at sizes 1/√2 apart, made as they are needed. Level 0 is the picture's own size. */
final class Pyramid {
    /** A little under 1, since JPEG leaves ripples on a burnt-out area. */
    private static final float CLIPPED = 0.97f;

    /** Brightness is stretched until nearly all of it spans this much, so that a dim picture is searched like any other. */
    private static final float SPAN = 0.8f;

    /** @param clipped the share of each pixel's channels that are burnt out */
    record Level(Picture brightness, Picture clipped) {}

    final Encoding encoding;

    private final List<Level> levels = new ArrayList<>();

    Pyramid(Picture picture, Encoding encoding) {
        this.encoding = encoding;
        float[] brightness = Colour.gray(
                        encoding == Encoding.LIGHT ? picture.toneCurve().toLight(picture) : picture)
                .plane(0)
                .clone();
        float[] clipped = new float[brightness.length];
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] plane = picture.plane(channel);
            for (int i = 0; i < plane.length; i++) {
                clipped[i] += plane[i] > CLIPPED ? 1f / picture.channels() : 0;
            }
        }
        float gain = SPAN / Math.max(1e-3f, Planes.quantile(brightness, 0.998) - Planes.quantile(brightness, 0.002));
        for (int i = 0; i < brightness.length; i++) {
            brightness[i] *= gain;
        }
        levels.add(new Level(
                new Picture(picture.width(), picture.height(), brightness),
                new Picture(picture.width(), picture.height(), clipped)));
    }

    /** A level's size over the picture's. */
    static double scale(int level) {
        return Math.pow(0.5, level / 2.0);
    }

    /** The most pixels across at a level, for a kernel of at most {@code limit} at level 0. Odd, as that is. */
    static int limitAt(int limit, int level) {
        return (int) Math.ceil(limit * scale(level)) | 1;
    }

    /** The level at which a blur of this size is about {@code pixels} across. */
    static int levelFor(double size, double pixels) {
        return (int) Math.max(0, Math.round(2 * Math.log(size / pixels) / Math.log(2)));
    }

    synchronized Level level(int index) {
        while (levels.size() <= index) {
            int from = Math.max(0, levels.size() - 2);
            double factor = scale(levels.size() - from);
            Level finer = levels.get(from);
            levels.add(new Level(Planes.shrunk(finer.brightness, factor), Planes.shrunk(finer.clipped, factor)));
        }
        return levels.get(index);
    }
}
