package acutance.model;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The empty corners that stacking or turning leaves. What lies between them is convex, so each row has one run of data.
 *
 * @param firsts each row's first column of data
 * @param ends the column after its last
 */
public record Wedge(List<Integer> firsts, List<Integer> ends) {
    public static final Wedge NONE = new Wedge(List.of(), List.of());

    public boolean isNone() {
        return firsts.isEmpty();
    }

    /** Its pixels in a part of the picture, in that part's own order, with all those within a reach of them. */
    BitSet pixels(Region part, int reach, int width) {
        BitSet pixels = new BitSet();
        for (int y = 0; !isNone() && y < part.height(); y++) {
            int first = 0;
            int end = width;
            for (int row = Math.max(0, part.y() + y - reach);
                    row <= Math.min(firsts.size() - 1, part.y() + y + reach);
                    row++) {
                first = Math.max(first, firsts.get(row) == 0 ? 0 : firsts.get(row) + reach);
                end = Math.min(end, ends.get(row) == width ? width : ends.get(row) - reach);
            }
            int at = y * part.width();
            pixels.set(at, at + Math.max(0, Math.min(part.width(), first - part.x())));
            pixels.set(at + Math.max(0, Math.min(part.width(), end - part.x())), at + part.width());
        }
        return pixels;
    }

    /** The picture with the wedge made transparent. */
    public Picture cleared(Picture picture) {
        if (isNone()) {
            return picture;
        }
        float[] own = picture.alpha();
        float[] alpha = own != null ? own.clone() : new float[picture.width() * picture.height()];
        if (own == null) {
            Arrays.fill(alpha, 1);
        }
        pixels(picture.bounds(), 1, picture.width()).stream().forEach(at -> alpha[at] = 0);
        return picture.withAlpha(alpha);
    }
}
