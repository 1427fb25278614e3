package acutance.ui.model;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Sample;
import acutance.io.ScreenColours;
import acutance.io.ShownRange;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The open picture.
 *
 * @param path null for one that was pasted or simulated
 * @param original the sharp picture, where it is known
 * @param trueBlur the blur, where it is known
 * @param range the values to show from black to white, such as the first 12 bits of 16
 */
public record Document(
        String name,
        @Nullable Path path,
        PictureFile file,
        @Nullable Picture original,
        @Nullable Psf trueBlur,
        ShownRange range,
        ScreenColours colours) {

    public static Document read(Path path) throws IOException {
        return of(String.valueOf(path.getFileName()), path.toAbsolutePath(), PictureFile.read(path));
    }

    public static Document read(Sample sample) throws IOException {
        Document blurred = read(sample.blurred());
        Path original = sample.original();
        return original == null ? blurred : blurred.withOriginal(original, sample.psf());
    }

    public static Document of(String name, @Nullable Path path, PictureFile file) {
        return new Document(name, path, file, null, null, file.shownRange(), ScreenColours.of(file));
    }

    public Picture picture() {
        return file.picture();
    }

    /** The name without its extension. */
    public String stem() {
        return name.replaceFirst("(?<=.)\\.\\w{1,5}$", "");
    }

    /** With the sharp picture in this file as its original. */
    public Document withOriginal(Path sharp, @Nullable Psf blur) throws IOException {
        return withOriginal(PictureFile.read(sharp).pictureOnScaleOf(file), blur);
    }

    public Document withOriginal(Picture sharp, @Nullable Psf blur) {
        Picture picture = picture();
        if (!sharp.bounds().equals(picture.bounds())) {
            throw new IllegalArgumentException("the original is " + sharp.width() + " × " + sharp.height() + " but "
                    + name + " is " + picture.width() + " × " + picture.height() + "; choose one of the same size");
        }
        return new Document(name, path, file, sharp, blur, range, colours);
    }
}
