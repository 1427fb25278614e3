package acutance.model;

import acutance.image.Mask;
import acutance.image.Region;
import java.util.BitSet;
import java.util.List;

/**
 * The pixels of a picture that say nothing of the blurred scene: a border, marks such as a time stamp, and what a mask leaves out.
 *
 * @param bounds the whole picture
 * @param bordered the part inside any border
 * @param marked the marks' sharp pixels, in picture order
 * @param rim a mark's anti-aliased rim, and JPEG's ripples, reach this far beyond those
 * @param transparent whether the picture has alpha. Its empty pixels are read from that
 * @param mask its black pixels count as border
 */
public record Overlays(
        Region bounds, Region bordered, Wedge wedge, List<Integer> marked, int rim, boolean transparent, Mask mask) {
    /** With nothing left out. */
    public static Overlays none(Region bounds) {
        return new Overlays(bounds, bounds, Wedge.NONE, List.of(), 0, false, Mask.NONE);
    }

    /** Without the border, the wedge and the marks, whose places are one picture's own. */
    public Overlays unmarked() {
        return new Overlays(bounds, bounds, Wedge.NONE, List.of(), 0, transparent, mask);
    }

    /** With all that is black in a mask left out too, in place of any earlier mask. */
    public Overlays under(Mask other) {
        return new Overlays(bounds, bordered, wedge, marked, rim, transparent, other);
    }

    public Overlays around(Wedge other) {
        return new Overlays(bounds, bordered, other, marked, rim, transparent, mask);
    }

    /** For a part of the picture inside any border, taken as a picture of its own. */
    public Overlays cropped(Region part) {
        Region whole = new Region(0, 0, part.width(), part.height());
        return new Overlays(
                whole, whole, Wedge.NONE, marks(part).stream().boxed().toList(), 0, transparent, mask.cropped(part));
    }

    /** Whether there are none. */
    public boolean isEmpty() {
        return marked.isEmpty() && wedge.isNone() && !transparent && bordered.contains(bounds) && mask.isNone();
    }

    /** The part of the picture inside any border, and around what a mask covers. */
    public Region inside() {
        return mask.covered()
                .map(box -> box.overlaps(bordered) ? box.grown(0, bordered) : box)
                .orElse(bordered);
    }

    /** The border's pixels in a part of the picture, in that part's own order. */
    public BitSet border(Region part) {
        BitSet border = new BitSet();
        if (!bordered.contains(part)) {
            border.set(0, part.width() * part.height());
            paint(border, part, bordered, false);
        }
        border.or(wedge.pixels(part, 0, bounds.width()));
        for (int at = 0; !mask.isNone() && at < part.width() * part.height(); at++) {
            if (mask.at(part.x() + at % part.width(), part.y() + at / part.width()) == 0) {
                border.set(at);
            }
        }
        return border;
    }

    /** Likewise the marks' pixels, with their rims. A wedge has a rim too, where it covers a part of each pixel. */
    public BitSet marks(Region part) {
        BitSet pixels = wedge.pixels(part, 1, bounds.width());
        for (int at : marked) {
            paint(pixels, part, new Region(at % bounds.width(), at / bounds.width(), 1, 1).grown(rim, bounds), true);
        }
        return pixels;
    }

    private static void paint(BitSet pixels, Region part, Region box, boolean value) {
        int left = Math.max(0, box.x() - part.x());
        int right = Math.min(part.width(), box.x() + box.width() - part.x());
        int bottom = Math.min(part.height(), box.y() + box.height() - part.y());
        for (int y = Math.max(0, box.y() - part.y()); y < bottom && left < right; y++) {
            pixels.set(y * part.width() + left, y * part.width() + right, value);
        }
    }
}
