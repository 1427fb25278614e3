package acutance.io;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.text.FileProblem;
import acutance.text.TextLine;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a measured PSF from a picture of a point, or from a table of numbers. Its scale does not matter. */
public final class PsfFiles {
    public static final String PREFIX = "file:";

    private PsfFiles() {}

    /**
     * Reads a formula, or the file that {@code file:PATH} names.
     *
     * @throws IllegalArgumentException if it is not such a value
     * @throws IOException if it names a file that is not a PSF
     */
    public static Psf parse(String spec) throws IOException {
        return namesFile(spec) ? read(pathIn(spec)) : Psf.parse(spec);
    }

    public static Psf read(Path file) throws IOException {
        Kernel kernel =
                PictureReader.formatOf(file) == null ? PsfTable.parse(file, TextLine.read(file)) : fromPicture(file);
        return new Psf.Measured(kernel, file.toString());
    }

    public static boolean namesFile(String spec) {
        return spec.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** A shell does not expand the ~ in file:~/psf.txt, so that is done here. */
    public static Path pathIn(String spec) {
        String path = spec.substring(PREFIX.length());
        if (path.isBlank()) {
            throw new IllegalArgumentException("'file:' needs a path after it, such as file:psf.txt");
        }
        return path.startsWith("~/") ? Path.of(System.getProperty("user.home"), path.substring(2)) : Path.of(path);
    }

    static Kernel kernel(Path file, int width, int height, double[] taps) throws FileProblem {
        try {
            return new Kernel(width, height, taps);
        } catch (IllegalArgumentException wrong) {
            throw new FileProblem(file, String.valueOf(wrong.getMessage()), wrong);
        }
    }

    private static Kernel fromPicture(Path file) throws IOException {
        StoredPicture stored = PictureReader.read(file, SizeLimit.PSF);
        Picture grey = Colour.gray(stored.picture());
        Scale scale = stored.scale();
        float[] alpha = grey.alpha();
        double[] taps = new double[grey.width() * grey.height()];
        for (int i = 0; i < taps.length; i++) {
            float value = grey.plane(0)[i];
            taps[i] = (scale == null ? value : scale.fromBox(value)) * (alpha == null ? 1 : alpha[i]);
        }
        return kernel(file, grey.width(), grey.height(), taps);
    }
}
