package acutance.io;

import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.fits.FitsWriter;
import acutance.codec.jpeg.JpegWriter;
import acutance.codec.metadata.PhotoData;
import acutance.codec.png.PngWriter;
import acutance.codec.tiff.TiffWriter;
import acutance.image.Metadata;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An upright picture, with what must last from its file to the export: depth, profile, resolution, value scale and the photographer's data. */
public final class PictureFile {
    /** The usual extensions of the formats that can be read, for file choosers. Reading itself goes by content. */
    public static final List<String> EXTENSIONS = List.of(
            "png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif", "webp", "fits", "fit", "fts", "fz", "heic", "heif",
            "avif", "dng", "cr2", "cr3", "nef", "arw", "orf", "raf", "rw2", "pef");

    public static final int USUAL_QUALITY = 95;

    private final StoredPicture stored;
    private final @Nullable String settings;
    private final Metadata metadata;
    private final int quality;

    PictureFile(StoredPicture stored) {
        this(stored, null, Metadata.NO_PLACE, USUAL_QUALITY);
    }

    private PictureFile(StoredPicture stored, @Nullable String settings, Metadata metadata, int quality) {
        this.metadata = metadata;
        this.quality = quality;
        this.stored = stored;
        this.settings = settings;
    }

    /** Reads PNG, JPEG, TIFF, FITS, BMP, GIF or WebP, whatever the file is called; HEIC and camera raw through a {@link Converter}. */
    public static PictureFile read(Path file) throws IOException {
        return new PictureFile(ToneCurves.applied(PictureReader.read(file, SizeLimit.PICTURE)));
    }

    /** Whether the file begins as a picture in one of those formats does. */
    public static boolean isPicture(Path file) throws IOException {
        return PictureReader.formatOf(file) != null;
    }

    /** An 8-bit picture with no profile. */
    public static PictureFile of(Picture picture) {
        return new PictureFile(new StoredPicture(picture, 8, Tags.NONE, null, List.of()));
    }

    /** Refuses a name that {@link #write} would refuse, so that it can be done before the work. */
    public static void checkName(Path file) throws IOException {
        var unused = OutputFormat.of(file);
    }

    public Picture picture() {
        return stored.picture();
    }

    /** Bits a sample: 8 or 16, or 32 for a TIFF of floats or long integers. A PNG takes 16 of those, a JPEG 8. */
    public int depth() {
        return stored.depth();
    }

    /** What the user should know about the reading, such as "first of 3 pages". */
    public List<String> notes() {
        return stored.notes();
    }

    /** Whether the values are signed, float or 32-bit numbers, which only TIFF and FITS can take back. */
    public boolean needsTiff() {
        return stored.scale() != null;
    }

    /** The number that the file stores for a value on the 0..1 scale. */
    public double numberOf(float value) {
        Scale scale = stored.scale();
        return scale == null ? (double) value * ((1 << depth()) - 1) : scale.fromBox(value);
    }

    /** The part of 0..1 to spread from black to white on screen. It takes a pass over a deep picture. */
    public ShownRange shownRange() {
        Picture picture = picture();
        Scale scale = stored.scale();
        if (scale != null) {
            return scale.isIdentity() ? ShownRange.FULL : ShownRange.ofExtremes(picture);
        }
        return depth() == 16 ? ShownRange.ofBitsInUse(picture) : ShownRange.FULL;
    }

    /** This picture with its numbers mapped as {@code other}'s were, so that the two can be compared. */
    public Picture pictureOnScaleOf(PictureFile other) {
        Picture picture = picture();
        Scale from = stored.scale();
        Scale to = other.stored.scale();
        if (to == null) {
            return picture;
        }
        double white = (1 << Math.min(depth(), 16)) - 1;
        return picture.mapPlanes(plane -> {
            float[] mapped = new float[plane.length];
            for (int i = 0; i < plane.length; i++) {
                mapped[i] = to.toBox(from != null ? from.fromBox(plane[i]) : plane[i] * (to.isIdentity() ? 1 : white));
            }
            return mapped;
        });
    }

    /** Another picture, to be stored as this one was. */
    public PictureFile withPicture(Picture other) {
        return new PictureFile(stored.withPicture(other), settings, metadata, quality);
    }

    /** Stored as unsigned integers of 8 or 16 bits. Asking for the present depth changes nothing. */
    public PictureFile withDepth(int bits) {
        if (bits == depth()) {
            return this;
        }
        if (bits != 8 && bits != 16) {
            throw new IllegalArgumentException("depth must be 8 or 16, not " + bits);
        }
        return new PictureFile(new StoredPicture(picture(), bits, tags(), null, notes()), settings, metadata, quality);
    }

    /** With the text of a settings file, for a PNG to record. */
    public PictureFile withSettings(String text) {
        return new PictureFile(stored, text, metadata, quality);
    }

    /** To be written with so much of the photographer's data, and if as a JPEG, at this quality from 1 to 100. */
    public PictureFile exporting(Metadata kept, int jpegQuality) {
        return new PictureFile(stored, settings, kept, jpegQuality);
    }

    private PhotoData exportedPhoto() {
        return tags().photo().exported(metadata, picture().width(), picture().height());
    }

    /** The text of the settings that the file recorded when it was read. They are not written out again. */
    public Optional<String> recordedSettings() {
        return Optional.ofNullable(tags().recordedSettings());
    }

    /** What {@link #write} would have to give up in a file of this name. */
    public List<String> losses(Path file) throws IOException {
        OutputFormat format = OutputFormat.of(file);
        Scale scale = stored.scale();
        List<String> losses = new ArrayList<>();
        boolean keepsNumbers = format == OutputFormat.TIFF || format == OutputFormat.FITS;
        if (format == OutputFormat.FITS && FitsWriter.outgrewIntegers(stored)) {
            losses.add("its integers cannot hold the result, so it is written as 32-bit floats");
        } else if (keepsNumbers ? stored.isTooBright() : stored.exceeds(1)) {
            losses.add("its brightest points are clipped; write FITS to keep their light");
        }
        if (!keepsNumbers && scale != null && !scale.isIdentity()) {
            losses.add("black stands for " + (float) scale.black() + " and white for " + (float) scale.white()
                    + "; write a TIFF to keep the numbers");
        }
        if (format == OutputFormat.JPEG && depth() > 8) {
            losses.add("a JPEG holds 8 bits; write a PNG or TIFF to keep the depth");
        }
        if (format == OutputFormat.JPEG && picture().alpha() != null) {
            losses.add("a JPEG has no transparency, so the picture lies on white; write a PNG or TIFF to keep it");
        }
        PhotoData photo = exportedPhoto();
        losses.addAll(
                tags().photo().losses(metadata, picture().width(), picture().height()));
        for (String kind : format == OutputFormat.JPEG ? JpegWriter.tooLong(photo) : List.<String>of()) {
            losses.add("its " + kind + " data is too long for a JPEG; write a PNG or TIFF to keep it");
        }
        return losses;
    }

    /** Writes PNG, TIFF, JPEG or FITS, by the extension. An earlier file is replaced only by a complete new one. */
    public void write(Path file) throws IOException {
        write(file, Workers.allCores());
    }

    /** As {@link #write(Path)}, and it can be cancelled. The bytes are the same for any number of threads. */
    public void write(Path file, Workers workers) throws IOException {
        write(file, true, workers);
    }

    /** As {@link #write(Path, Workers)}. Unless {@code replace} is set, a file of this name is kept, and the write refused. */
    public void write(Path file, boolean replace, Workers workers) throws IOException {
        OutputFormat format = OutputFormat.of(file);
        StoredPicture exported = exported();
        try {
            OutputFile.write(file, replace, out -> {
                switch (format) {
                    case PNG -> PngWriter.write(exported, settings, out, workers);
                    case TIFF -> TiffWriter.write(exported, out, workers);
                    case JPEG -> JpegWriter.write(exported, quality, out);
                    case FITS -> FitsWriter.write(exported, metadata, history(), out);
                }
                workers.checkCancelled();
            });
        } catch (IllegalArgumentException tooLarge) {
            throw new FileProblem(file, String.valueOf(tooLarge.getMessage()), tooLarge);
        }
    }

    StoredPicture exported() {
        return stored.withTags(tags().withPhoto(exportedPhoto()));
    }

    /** For a FITS header. */
    private String history() {
        return settings == null
                ? "Written by Acutance"
                : "Deblurred by Acutance: "
                        + settings.lines()
                                .filter(line -> line.matches("(psf|prior|strength) = .*"))
                                .collect(Collectors.joining(", "));
    }

    /** What the file said about its pixels. */
    public Tags tags() {
        return stored.tags();
    }
}
