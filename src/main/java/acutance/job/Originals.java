package acutance.job;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.io.PictureFile;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the sharp original that a restoration is measured against. */
public final class Originals {
    private Originals() {}

    /** On the input's scale, and refused unless it has the input's size. Null if there is no file. */
    public static @Nullable Picture read(@Nullable Path truth, PictureFile input) throws IOException {
        if (truth == null) {
            return null;
        }
        Picture original = PictureFile.read(truth).pictureOnScaleOf(input);
        try {
            var unused = Quality.matched(input.picture(), original);
        } catch (IllegalArgumentException wrong) {
            throw new FileProblem(truth, String.valueOf(wrong.getMessage()), wrong);
        }
        return original;
    }
}
