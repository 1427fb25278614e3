package acutance.overlay;

import acutance.blur.Kernel;
import acutance.image.Holes;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Overlays;
import acutance.model.Wedge;
import java.util.List;
import java.util.stream.Stream;

/** Finds a picture's border and marks, from its stored values. */
public final class OverlayFinder {
    /** Marks that cover more of the picture than this are its sharp subject. */
    private static final double MOST_SHARE = 0.06;

    private final Picture picture;
    private final Wedge wedge;
    private final Region inside;
    private final List<Marks.Mark> marks;

    public OverlayFinder(Picture picture) {
        wedge = Wedges.in(picture);
        this.picture = picture;
        Picture opaque = Holes.opaque(picture);
        inside = Borders.inside(opaque);
        List<Marks.Mark> found = Marks.find(opaque, inside);
        long covered = found.stream().mapToLong(mark -> mark.pixels().size()).sum();
        marks = covered < MOST_SHARE * inside.width() * inside.height() ? found : List.of();
    }

    /** Before the blur is known, the trails of lamps are among them. */
    public Overlays suspected() {
        return overlays(marks.stream());
    }

    /** Without the marks that this blur could have drawn. */
    public Overlays unexplainedBy(Kernel kernel) {
        if (marks.isEmpty()) {
            return suspected();
        }
        Footprint footprint = new Footprint(kernel);
        return overlays(marks.stream().filter(mark -> !footprint.explains(mark, picture)));
    }

    private Overlays overlays(Stream<Marks.Mark> kept) {
        List<Integer> pixels = kept.flatMap(mark -> mark.pixels().stream()).toList();
        return new Overlays(
                picture.bounds(),
                inside,
                wedge,
                pixels,
                picture.compression().isNone() ? 1 : 2,
                picture.alpha() != null,
                Mask.NONE);
    }
}
