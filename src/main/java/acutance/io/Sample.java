package acutance.io;

import acutance.blur.Psf;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A bundled blurred picture.
 *
 * @param name one word in lower case, such as "camera"
 * @param title for a menu or under a thumbnail
 * @param original the sharp picture, of the same size; null where there is none
 * @param psf the true blur; null where it has no formula
 */
public record Sample(
        String name,
        String title,
        Path blurred,
        @Nullable Path original,
        @Nullable Psf psf) {}
