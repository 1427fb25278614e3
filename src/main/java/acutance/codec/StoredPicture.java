package acutance.codec;

import acutance.image.Picture;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a reader gives and a writer takes: upright pixels, and how the file stores them.
 *
 * @param depth bits a sample
 * @param scale how signed, float or 32-bit numbers map to 0..1; null for unsigned integers of up to 16 bits
 * @param notes what the user should know about the reading
 */
public record StoredPicture(
        Picture picture, int depth, Tags tags, @Nullable Scale scale, List<String> notes) {
    public StoredPicture {
        notes = List.copyOf(notes);
    }

    /** Whether some value is greater than its own kind of numbers can hold. */
    public boolean isTooBright() {
        return exceeds(scale == null ? 1 : scale.greatestValue(depth));
    }

    /** Whether it is a Bayer frame. A colour picture may still have the card of the mosaic that it was made from. */
    public static boolean isMosaic(Picture picture, Tags tags) {
        Header header = tags.header();
        return header != null && header.isMosaic() && picture.channels() == 1;
    }

    /** Whether some value lies visibly above this one. */
    public boolean exceeds(float top) {
        float limit = top * (1 + 1e-6f);
        for (int channel = 0; channel < picture.channels(); channel++) {
            for (float value : picture.plane(channel)) {
                if (value > limit) {
                    return true;
                }
            }
        }
        return false;
    }

    public StoredPicture withTags(Tags other) {
        return new StoredPicture(picture, depth, other, scale, notes);
    }

    public StoredPicture withNote(String note) {
        return new StoredPicture(
                picture,
                depth,
                tags,
                scale,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public StoredPicture withPicture(Picture other) {
        return new StoredPicture(other, depth, tags, scale, notes);
    }
}
