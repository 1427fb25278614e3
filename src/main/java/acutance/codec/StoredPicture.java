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
