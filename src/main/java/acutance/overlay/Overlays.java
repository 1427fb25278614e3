package acutance.overlay;

import acutance.blur.Kernel;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import java.util.BitSet;
import java.util.List;

/** The pixels of a picture that say nothing of the blurred scene. It is never changed. */
public final class Overlays {
    /** Marks that cover more of the picture than this are its sharp subject. */
    private static final double MOST_SHARE = 0.06;

    private final Region bounds;
    private final Region inside;
    private final List<Marks.Mark> marks;

    /** A mark's anti-aliased rim, and JPEG's ripples, reach this far beyond its sharp pixels. */
    private final int rim;

    /** Its black pixels count as border. */
    private final Mask mask;

    private Overlays(Region bounds, Region inside, List<Marks.Mark> marks, int rim) {
        this(bounds, inside, marks, rim, Mask.NONE);
    }

    private Overlays(Region bounds, Region inside, List<Marks.Mark> marks, int rim, Mask mask) {
        this.mask = mask;
        this.bounds = bounds;
        this.inside = inside;
        this.marks = marks;
        this.rim = rim;
    }

    /** From stored values. Before the blur is known, the trails of lamps are among them. */
    public static Overlays find(Picture picture) {
        Region inside = Borders.inside(picture);
        List<Marks.Mark> marks = Marks.find(picture, inside);
        long covered = marks.stream().mapToLong(mark -> mark.pixels().size()).sum();
        boolean few = covered < MOST_SHARE * inside.width() * inside.height();
        return new Overlays(
                picture.bounds(),
                inside,
                few ? marks : List.of(),
                picture.compression().isNone() ? 1 : 2);
    }

    /** With all that is black in a mask left out too, in place of any earlier mask. */
    public Overlays under(Mask other) {
        return new Overlays(bounds, inside, marks, rim, other);
    }

    public Mask mask() {
        return mask;
    }

    /** For the same picture, with nothing left out. */
    public Overlays none() {
        return new Overlays(bounds, bounds, List.of(), 0);
    }

    /** Without the marks that this blur could have drawn. */
    public Overlays unexplainedBy(Kernel kernel, Picture picture) {
        if (marks.isEmpty()) {
            return this;
        }
        Footprint footprint = new Footprint(kernel);
        return new Overlays(
                bounds,
                inside,
                marks.stream()
                        .filter(mark -> !footprint.explains(mark, picture))
                        .toList(),
                rim,
                mask);
    }

    /** For a part of the picture inside any border, taken as a picture of its own. */
    public Overlays cropped(Region part) {
        Region whole = new Region(0, 0, part.width(), part.height());
        return new Overlays(
                whole,
                whole,
                List.of(new Marks.Mark(marks(part).stream().boxed().toList(), List.of())),
                0,
                mask.cropped(part));
    }

    /** The whole picture. */
    public Region bounds() {
        return bounds;
    }

    /** Whether there are none. */
    public boolean isEmpty() {
        return marks.isEmpty() && inside.contains(bounds) && mask.isNone();
    }

    /** The part of the picture inside any border, and around what a mask covers. */
    public Region inside() {
        return mask.covered()
                .map(box -> box.overlaps(inside) ? box.grown(0, inside) : box)
                .orElse(inside);
    }

    /** The border's pixels in a part of the picture, in that part's own order. */
    public BitSet border(Region part) {
        BitSet border = new BitSet();
        if (!inside.contains(part)) {
            border.set(0, part.width() * part.height());
            paint(border, part, inside, false);
        }
        for (int at = 0; !mask.isNone() && at < part.width() * part.height(); at++) {
            if (mask.at(part.x() + at % part.width(), part.y() + at / part.width()) == 0) {
                border.set(at);
            }
        }
        return border;
    }

    /** Likewise the marks' pixels, with their rims. */
    public BitSet marks(Region part) {
        BitSet pixels = new BitSet();
        for (Marks.Mark mark : marks) {
            for (int at : mark.pixels()) {
                paint(
                        pixels,
                        part,
                        new Region(at % bounds.width(), at / bounds.width(), 1, 1).grown(rim, bounds),
                        true);
            }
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
