package acutance.io;

import acutance.codec.ColourTable;
import acutance.codec.Header;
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
import acutance.image.Voxel;
import acutance.parallel.Workers;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An upright picture, with what must last from its file to the export: depth, profile, resolution, value scale and the photographer's data. */
public final class PictureFile {
    /** The usual extensions of the formats that can be read, for file choosers. Reading itself goes by content. */
    public static final List<String> EXTENSIONS = List.of(
            "png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif", "webp", "fits", "fit", "fts", "fz", "heic", "heif",
            "avif", "dng", "cr2", "cr3", "nef", "arw", "orf", "raf", "rw2", "pef");

    public static final int USUAL_QUALITY = 95;

    private final StoredPicture stored;
    private final Export export;

    /**
     * What is known only to the export.
     *
     * @param history for a FITS header
     * @param rounded the scale of the numbers that a change of depth has replaced
     */
    private record Export(
            @Nullable String settings,
            String history,
            Metadata metadata,
            int quality,
            @Nullable Scale rounded) {}

    PictureFile(StoredPicture stored) {
        this(stored, new Export(null, "Written by Acutance", Metadata.NO_PLACE, USUAL_QUALITY, null));
    }

    private PictureFile(StoredPicture stored, Export export) {
        this.stored = stored;
        this.export = export;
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
        return new PictureFile(stored.withPicture(other), export);
    }

    /** Stored as unsigned integers of 8 or 16 bits. Asking for the present depth changes nothing. */
    public PictureFile withDepth(int bits) {
        if (bits == depth()) {
            return this;
        }
        if (bits != 8 && bits != 16) {
            throw new IllegalArgumentException("depth must be 8 or 16, not " + bits);
        }
        Header header = tags().header();
        double step = (numberOf(1) - numberOf(0)) / ((1 << bits) - 1);
        Tags tags = header == null ? tags() : tags().withHeader(header.rescaled(numberOf(0), step));
        Scale scale = stored.scale();
        // The pages of a stack must be alike, so one with no-data pixels cannot gain an alpha channel.
        Picture picture = scale != null
                        && scale.blanks()
                        && header != null
                        && header.planes() > 1
                        && header.kind() != Header.Kind.FITS
                ? picture().withAlpha(null)
                : picture();
        return new PictureFile(
                new StoredPicture(picture, bits, tags, null, notes()),
                new Export(export.settings, export.history, export.metadata, export.quality, scale));
    }

    /** The file's own numbers as 32-bit floats, which have no ceiling. Any below 0 are written as 0. */
    public PictureFile inFloats() {
        Scale scale = stored.scale();
        double zero = numberOf(0);
        double step = numberOf(1) - zero;
        Picture numbers = picture().mapPlanes(plane -> {
            float[] mapped = new float[plane.length];
            for (int i = 0; i < plane.length; i++) {
                mapped[i] = (float) (zero + step * plane[i]);
            }
            return mapped;
        });
        Scale floats = new Scale(
                Scale.Kind.FLOAT, 0, 1, scale != null && scale.blanks(), scale == null ? Double.NaN : scale.noData());
        return new PictureFile(new StoredPicture(numbers, 32, tags(), floats, notes()), export);
    }

    /** That of the plane that was read, as far as the file gives it. */
    public Voxel voxel() {
        Header header = tags().header();
        return header == null ? Voxel.UNKNOWN : header.voxel(header.ownPlane(), tags().resolution());
    }

    /** With the text of a settings file, for a PNG to record. */
    public PictureFile withSettings(String text) {
        return new PictureFile(
                stored, new Export(text, export.history, export.metadata, export.quality, export.rounded));
    }

    /** With what was done to it, for a FITS header to record. */
    public PictureFile withHistory(String words) {
        return new PictureFile(
                stored, new Export(export.settings, words, export.metadata, export.quality, export.rounded));
    }

    /** To be written with so much of the photographer's data, and if as a JPEG, at this quality from 1 to 100. */
    public PictureFile exporting(Metadata kept, int jpegQuality) {
        return new PictureFile(stored, new Export(export.settings, export.history, kept, jpegQuality, export.rounded));
    }

    /** Whether it has EXIF, XMP or IPTC. */
    public boolean hasPhotoData() {
        PhotoData photo = tags().photo();
        return photo.hasExif() || photo.xmp().length > 0 || photo.iptc().length > 0;
    }

    private PhotoData exportedPhoto() {
        return tags().photo()
                .exported(export.metadata, picture().width(), picture().height());
    }

    /** The text of the settings that the file recorded when it was read. They are not written out again. */
    public Optional<String> recordedSettings() {
        return Optional.ofNullable(tags().recordedSettings());
    }

    /** What {@link #write} would have to give up in a file of this name. */
    public List<String> losses(Path file) throws IOException {
        OutputFormat format = OutputFormat.of(file);
        List<String> losses = new ArrayList<>(Losses.of(stored, format, export.metadata));
        Header header = tags().header();
        boolean keepsValues = format == OutputFormat.FITS && header != null && format.takes(header);
        if (export.rounded != null && !export.rounded.isIdentity() && !keepsValues) {
            losses.add("at " + depth() + " bits, " + Losses.meaning(export.rounded));
        }
        PhotoData photo = exportedPhoto();
        losses.addAll(tags().photo()
                .losses(export.metadata, picture().width(), picture().height()));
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
        try {
            write(1, index -> this, file, replace, workers);
        } catch (IllegalArgumentException tooLarge) {
            throw new FileProblem(file, String.valueOf(tooLarge.getMessage()), tooLarge);
        }
    }

    /** Makes a page when it is to be written. */
    interface PageSource {
        PictureFile page(int index) throws IOException;
    }

    /** Only TIFF and FITS take more than one page. The first speaks for the file. */
    static void write(int count, PageSource pages, Path file, boolean replace, Workers workers) throws IOException {
        OutputFormat format = OutputFormat.of(file);
        OutputFile.write(file, replace, out -> {
            if (format == OutputFormat.TIFF) {
                TiffWriter.write(count, index -> pages.page(index).exported(format, index), out, workers);
            } else {
                List<StoredPicture> planes = new ArrayList<>();
                PictureFile last = pages.page(0);
                planes.add(last.exported(format, 0));
                // Whether a cube's integers can hold the result is known only from all its planes.
                for (int index = 1; index < count; index++) {
                    last = pages.page(index);
                    planes.add(last.stored);
                }
                switch (format) {
                    case PNG -> PngWriter.write(planes.get(0), last.export.settings, out, workers);
                    case JPEG -> JpegWriter.write(planes.get(0), last.export.quality, out);
                    default -> FitsWriter.write(planes, last.export.history, out);
                }
            }
            workers.checkCancelled();
        });
    }

    private StoredPicture exported(OutputFormat format, int page) {
        Header header = tags().header();
        Header kept = header != null && page == 0 && format.takes(header) ? header.exported(export.metadata) : null;
        StoredPicture exported =
                stored.withTags(tags().withPhoto(exportedPhoto()).withHeader(kept));
        ColourTable table = tags().table();
        return table != null && Losses.isApplied(table, stored, format)
                ? exported.withPicture(table.applied(picture(), 0, 1))
                : exported;
    }

    /** What the file said about its pixels. */
    public Tags tags() {
        return stored.tags();
    }
}
