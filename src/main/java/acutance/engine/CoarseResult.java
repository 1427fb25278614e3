package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.WorkingForm;
import acutance.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * What a reduced level hands on.
 *
 * @param start x, for the next level
 * @param change what it did to the picture, in stored values. Added to the input, this shows it
 * @param tint each channel less the brightness, in stored values; null unless only the brightness is solved from here on
 */
record CoarseResult(Reduced start, Reduced change, @Nullable Reduced tint) {
    /** TileGrid x into brightness and tint. It is written over. */
    CoarseResult parted(WorkingForm form, Workers workers) {
        Picture colour = start.picture();
        Picture brightness = Reduced.blank(colour.bounds(), 1, 1).picture();
        TileBlender.inBands(colour.bounds(), workers, band -> {
            Picture rows = colour.sample(band, 1);
            Picture grey = Level.brightnessOf(rows);
            int at = band.y() * colour.width();
            int count = band.width() * band.height();
            System.arraycopy(grey.plane(0), 0, brightness.plane(0), at, count);
            Picture tints = difference(form.leave(rows), form.leave(grey));
            for (int c = 0; c < tints.channels(); c++) {
                System.arraycopy(tints.plane(c), 0, colour.plane(c), at, count);
            }
        });
        return new CoarseResult(new Reduced(brightness, start.frame(), start.factor(), start.rim()), change, start);
    }

    /** In place. The second may be grey. */
    static Picture difference(Picture first, Picture second) {
        for (int c = 0; c < first.channels(); c++) {
            float[] values = first.plane(c);
            float[] others = second.plane(c % second.channels());
            for (int i = 0; i < values.length; i++) {
                values[i] -= others[i];
            }
        }
        return first;
    }

    /** Gives a region's brightness its colour back. */
    Picture tinted(Picture solved, Region region) {
        if (tint == null) {
            return solved;
        }
        float[] grey = solved.plane(0);
        return tint.addedTo(new Picture(solved.width(), solved.height(), grey, grey.clone(), grey.clone()), region, 1);
    }
}
