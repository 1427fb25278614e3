package acutance.io;

import acutance.image.Picture;
import java.util.List;

/**
 * Parts a Bayer mosaic into its four sites, each a picture of half the size that saw one colour, and joins them again. Site s holds
 * the pixels (2x + s mod 2, 2y + s / 2). Where a side is odd, two sites repeat their last pixel, so that all have one size.
 */
final class BayerSites {
    static final int COUNT = 4;

    private BayerSites() {}

    static Picture site(Picture mosaic, int site) {
        float[] alpha = mosaic.alpha();
        return new Picture((mosaic.width() + 1) / 2, (mosaic.height() + 1) / 2, site(mosaic.plane(0), mosaic, site))
                .withAlpha(alpha == null ? null : site(alpha, mosaic, site))
                .withToneCurve(mosaic.toneCurve());
    }

    private static float[] site(float[] values, Picture mosaic, int site) {
        int width = (mosaic.width() + 1) / 2;
        float[] part = new float[width * ((mosaic.height() + 1) / 2)];
        for (int i = 0; i < part.length; i++) {
            int x = inside(2 * (i % width) + site % 2, mosaic.width());
            int y = inside(2 * (i / width) + site / 2, mosaic.height());
            part[i] = values[y * mosaic.width() + x];
        }
        return part;
    }

    private static int inside(int position, int length) {
        return position < length ? position : Math.max(0, position - 2);
    }

    /** With the size and the alpha of the mosaic that they came from. */
    static Picture joined(List<Picture> sites, Picture mosaic) {
        int width = mosaic.width();
        float[] values = new float[width * mosaic.height()];
        for (int i = 0; i < values.length; i++) {
            int x = i % width;
            int y = i / width;
            Picture site = sites.get(x % 2 + 2 * (y % 2));
            values[i] = site.plane(0)[y / 2 * site.width() + x / 2];
        }
        return mosaic.withPlanes(values);
    }
}
