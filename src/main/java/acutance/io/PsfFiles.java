package acutance.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfCleaner;
import acutance.blur.PsfKind;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.text.FileNames;
import acutance.text.FileProblem;
import acutance.text.TextLine;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes a measured PSF, as a picture of a point or a table of numbers. Its scale does not matter. */
public final class PsfFiles {
    public static final String PREFIX = "file:";

    /** The formats that {@link #write} has. */
    public static final List<String> WRITTEN_EXTENSIONS = List.of("txt", "csv", "png", "tif", "tiff");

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
        return load(file).psf();
    }

    /** A PSF, and what the user should know about its reading. */
    public record Loaded(Psf psf, List<String> notes) {}

    /** As {@link #read}. The PSF is {@link PsfCleaner#cleaned}, and of a stack, the slice in focus is taken. */
    public static Loaded load(Path file) throws IOException {
        boolean table = PictureReader.formatOf(file) == null;
        PsfCleaner spot = (table ? spot(PsfTable.parse(file, TextLine.read(file))) : sharpestSlice(file)).cleaned();
        if (!table && spot.isPhotograph()) {
            throw new FileProblem(
                    file,
                    "this looks like a photograph, not a PSF; give a picture of one point of light on a dark ground");
        }
        String name = file.toString();
        try {
            return new Loaded(
                    new Psf.Measured(spot.kernel(), PsfKind.isFoundBy(name) ? "./" + name : name), spot.notes());
        } catch (IllegalArgumentException wrong) {
            throw new FileProblem(file, String.valueOf(wrong.getMessage()), wrong);
        }
    }

    /** The notes of {@link #load} for a PSF that is in use, if its file still gives it. */
    public static List<String> notesOn(@Nullable Psf psf) {
        try {
            Loaded again = psf instanceof Psf.Measured measured && PsfKind.of(psf) == PsfKind.FILE
                    ? load(Path.of(measured.source()))
                    : null;
            return again != null && again.psf.equals(psf) ? again.notes : List.of();
        } catch (IOException | InvalidPathException gone) { // Settings hold the taps themselves, and outlive the file.
            return List.of();
        }
    }

    /** Refuses a name that {@link #write} would refuse, so that it can be done before the work. */
    public static void checkName(Path file) throws FileProblem {
        if (!WRITTEN_EXTENSIONS.contains(FileNames.extension(file))) {
            throw new FileProblem(file, "the name gives no format for a PSF; end it in .txt, .csv, .png or .tif");
        }
    }

    /** By the extension: a table that reads back exactly, or a 16-bit picture whose peak is white. */
    public static void write(Path file, Kernel kernel, boolean replace) throws IOException {
        checkName(file);
        String extension = FileNames.extension(file);
        if (extension.equals("txt") || extension.equals("csv")) {
            String table = String.join("\n", rows(kernel, extension.equals("csv") ? "," : " ")) + "\n";
            OutputFile.write(file, replace, out -> out.write(table.getBytes(UTF_8)));
            return;
        }
        double[] taps = taps(kernel);
        if (DoubleStream.of(taps).anyMatch(tap -> tap < 0)) {
            throw new FileProblem(
                    file, "this PSF has negative values, which a picture cannot hold; end the name in .txt");
        }
        double peak = DoubleStream.of(taps).max().orElseThrow();
        float[] plane = new float[taps.length];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (float) (taps[i] / peak);
        }
        PictureFile.of(new Picture(kernel.width(), kernel.height(), plane))
                .withDepth(16)
                .write(file, replace, Workers.of(1));
    }

    /** The taps in full, a row a line. */
    public static List<String> rows(Kernel kernel, String separator) {
        return IntStream.range(0, kernel.height())
                .mapToObj(row -> IntStream.range(0, kernel.width())
                        .mapToObj(column -> Double.toString(kernel.tap(column, row)))
                        .collect(Collectors.joining(separator)))
                .toList();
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

    private static PsfCleaner spot(Kernel kernel) {
        return new PsfCleaner(kernel.width(), kernel.height(), taps(kernel));
    }

    private static double[] taps(Kernel kernel) {
        return IntStream.range(0, kernel.width() * kernel.height())
                .mapToDouble(i -> kernel.tap(i % kernel.width(), i / kernel.width()))
                .toArray();
    }

    private static PsfCleaner sharpestSlice(Path file) throws IOException {
        Slices slices = Slices.of(file, SizeLimit.PSF);
        PsfCleaner best = spot(slices.read(0));
        int chosen = 0;
        for (int slice = 1; slice < slices.count(); slice++) {
            PsfCleaner next = spot(slices.read(slice));
            if (next.focus() > best.focus()) {
                best = next;
                chosen = slice;
            }
        }
        return slices.count() == 1
                ? best
                : best.noting("the PSF is a stack, so slice " + (chosen + 1) + " of " + slices.count()
                        + ", the one in focus, is used");
    }

    private static PsfCleaner spot(StoredPicture stored) {
        Picture grey = Colour.gray(stored.picture());
        Scale scale = stored.scale();
        float[] alpha = grey.alpha();
        double[] taps = new double[grey.width() * grey.height()];
        for (int i = 0; i < taps.length; i++) {
            float value = grey.plane(0)[i];
            taps[i] = (scale == null ? value : scale.fromBox(value)) * (alpha == null ? 1 : alpha[i]);
        }
        return new PsfCleaner(grey.width(), grey.height(), taps);
    }
}
