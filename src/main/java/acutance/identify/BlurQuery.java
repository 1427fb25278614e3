package acutance.identify;

import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Region;
import acutance.observe.Observation;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Identifier} is told of the settings. It cannot read the others, so two settings with equal queries share
 * their {@link Identification}.
 *
 * @param psf null, like {@code field}, where it is not known
 * @param kind null if any will do
 * @param size the most pixels across that a shake may have
 * @param point the one star or trail to take
 * @param end the other end, if the trail is a straight streak
 * @param region where to look; null for anywhere
 */
public record BlurQuery(
        @Nullable Psf psf,
        @Nullable BlurField field,
        @Nullable PsfKind kind,
        OptionalInt size,
        @Nullable Region point,
        @Nullable Region end,
        @Nullable Region region,
        Variation variation,
        Observation.Request request) {
    /** Whether the blur changes over the frame. */
    public enum Variation {
        NO,
        PERHAPS,
        YES,
        BY_DEPTH
    }
}
