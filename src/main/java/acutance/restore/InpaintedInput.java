package acutance.restore;

import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.overlay.Lamps;
import acutance.overlay.Overlays;
import java.util.BitSet;
import java.util.List;

/**
 * A part of the input, as the scene is known from it.
 *
 * @param picture in stored values. The ignored pixels hold the colour around them, for a start
 * @param ignored the pixels that are transparent or overlaid, in picture order
 * @param kept those of them that the result takes from the input: the overlays themselves, without their rims
 */
record InpaintedInput(Picture picture, BitSet ignored, BitSet kept) {
    /** A pixel near a mark belongs to it if it differs from its surroundings by this much. */
    private static final float VISIBLE = 0.08f;

    static InpaintedInput of(Picture input, Region part, Overlays overlays, WorkingForm form) {
        Picture shown = form.shown(input.crop(part));
        BitSet kept = overlays.border(part);
        BitSet marks = overlays.marks(part);
        BitSet transparent = Holes.transparent(shown);
        BitSet ignored = (BitSet) kept.clone();
        ignored.or(marks);
        ignored.or(transparent);
        Picture filled = Holes.filled(shown, ignored);
        marks.stream().forEach(at -> {
            for (int c = 0; c < shown.channels(); c++) {
                if (Math.abs(shown.plane(c)[at] - filled.plane(c)[at]) > VISIBLE) {
                    kept.set(at);
                }
            }
        });
        kept.andNot(transparent);
        return new InpaintedInput(filled, ignored, kept);
    }

    /** For finding the blur: with the lamps left out too. Until the blur is known, their trails may be among the overlays. */
    static Picture forSearching(Picture input, Region part, Overlays overlays, WorkingForm form) {
        Picture shown = form.shown(input.crop(part));
        BitSet ignored = Holes.transparent(shown);
        ignored.or(Lamps.in(Holes.opaque(shown)));
        ignored.or(overlays.border(part));
        ignored.or(overlays.marks(part));
        return Holes.filled(shown, ignored);
    }

    /** For measuring the noise, once the overlays are known for certain. */
    InpaintedInput withoutLamps() {
        BitSet lamps = Lamps.in(picture);
        Picture filled = Holes.filled(picture, lamps);
        lamps.or(ignored);
        return new InpaintedInput(filled, lamps, kept);
    }

    /** At least half of some parts: those with the least filled in. A filling is not blurred as the rest is, and reads as noise. */
    static List<Picture> cleanest(List<InpaintedInput> parts) {
        int[] holes = parts.stream()
                .mapToInt(part -> part.ignored.cardinality())
                .sorted()
                .toArray();
        return parts.stream()
                .filter(part -> part.ignored.cardinality() <= holes[holes.length / 2])
                .map(InpaintedInput::picture)
                .toList();
    }
}
