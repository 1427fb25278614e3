package acutance.overlay;

import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.image.Holes;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Blur;
import acutance.model.Overlays;
import acutance.model.Wedge;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Finds a picture's border and marks, from its stored values. */
public final class OverlayFinder {
    /** Marks that cover more of the picture than this are its sharp subject. */
    private static final double MOST_SHARE = 0.06;

    private final Picture picture;
    private final Picture opaque;
    private final Wedge wedge;
    private final Region inside;

    public OverlayFinder(Picture picture) {
        this.picture = picture;
        opaque = Holes.opaque(picture);
        wedge = Wedges.in(opaque);
        inside = Borders.inside(opaque);
    }

    public Overlays unmarked() {
        return overlays(List.of());
    }

    /** While the blur is not known: with all that is much sharper than usual, at the pixels that are suspected. */
    public Overlays suspected(IntPredicate where) {
        return overlays(few(Marks.find(opaque, inside, new double[4], where)));
    }

    /** With the marks that a blur could not have drawn. One that varies may lie in any direction. */
    public Overlays unexplainedBy(Blur blur) {
        KernelGrid kernels = blur.kernels();
        Kernel kernel = kernels == null ? blur.kernel() : kernels.sharpest();
        double[] allowed = Marks.allowedBy(kernel);
        if (kernels != null) {
            Arrays.fill(allowed, Arrays.stream(allowed).max().orElseThrow());
        }
        List<Marks.Mark> marks = few(Marks.find(opaque, inside, allowed, at -> true));
        Map<Kernel, Footprint> footprints = new HashMap<>();
        return overlays(marks.stream()
                .filter(mark -> {
                    int at = mark.pixels().get(0);
                    Kernel local =
                            kernels == null ? kernel : kernels.nearest(at % picture.width(), at / picture.width());
                    return !footprints.computeIfAbsent(local, Footprint::new).explains(mark, opaque);
                })
                .toList());
    }

    private List<Marks.Mark> few(List<Marks.Mark> found) {
        long covered = found.stream().mapToLong(mark -> mark.pixels().size()).sum();
        return covered < MOST_SHARE * inside.width() * inside.height() ? found : List.of();
    }

    private Overlays overlays(List<Marks.Mark> kept) {
        List<Integer> pixels =
                kept.stream().flatMap(mark -> mark.pixels().stream()).toList();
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
