package acutance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Damage;
import acutance.codec.ForeignFormats;
import acutance.codec.PngChunk;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.camera.HeifFile;
import acutance.codec.camera.RawFile;
import acutance.codec.fits.FitsReader;
import acutance.codec.imageio.OtherReaders;
import acutance.codec.imageio.WebpReader;
import acutance.codec.jpeg.JpegReader;
import acutance.codec.png.PngReader;
import acutance.codec.tiff.TiffReader;
import acutance.text.FileNames;
import acutance.text.FileProblem;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a picture's format from its first bytes, and hands it to the reader for that format. */
final class PictureReader {
    private static final int HEAD_BYTES = 64;

    enum Format {
        PNG,
        JPEG,
        TIFF,
        BMP,
        GIF,
        WEBP,
        FITS
    }

    private PictureReader() {}

    interface Reading {
        StoredPicture get() throws IOException;
    }

    static StoredPicture read(Path file, SizeLimit limit) throws IOException {
        return guarded(file, () -> decoded(file, limit));
    }

    private static StoredPicture decoded(Path file, SizeLimit limit) throws IOException {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), HEAD_BYTES)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            in.unread(head);
            Format format = formatOf(file, head);
            if (format == null) {
                return converted(file, head, limit);
            }
            return switch (format) {
                case PNG -> new PngReader(file, limit).read(in);
                case JPEG -> JpegReader.read(file, in.readAllBytes(), limit);
                case TIFF -> readTiff(file, limit);
                case FITS -> FitsReader.open(file, limit).firstPlane();
                case BMP -> OtherReaders.readBmp(file, in.readAllBytes(), limit);
                case GIF -> OtherReaders.readGif(file, in.readAllBytes(), limit);
                case WEBP -> WebpReader.read(file, in.readAllBytes(), limit);
            };
        }
    }

    /** Puts any failure into words for users. */
    static StoredPicture guarded(Path file, Reading reading) throws IOException {
        try {
            return reading.get();
        } catch (EOFException early) {
            throw Damage.cutOff(file);
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        } catch (OutOfMemoryError full) {
            throw new FileProblem(
                    file, "there is not enough memory to open it; crop it, or use a larger machine", full);
        }
    }

    private static StoredPicture readTiff(Path file, SizeLimit limit) throws IOException {
        Optional<StoredPicture> plain = TiffReader.read(file, limit);
        String kind =
                ForeignFormats.hasRawName(file) ? FileNames.extension(file).toUpperCase(Locale.ROOT) : "in a TIFF";
        return plain.isPresent() ? plain.get() : developed(file, kind, limit);
    }

    private static StoredPicture converted(Path file, byte[] head, SizeLimit limit) throws IOException {
        Optional<String> heif = ForeignFormats.heifKind(head);
        if (heif.isPresent()) {
            HeifFile container = HeifFile.of(file, heif.get(), Files.readAllBytes(file));
            return container.describing(Converter.heif(heif.get()).read(file, container.primaryAlone(), png -> {
                try (InputStream in = Files.newInputStream(png)) {
                    return new PngReader(file, limit).alreadyUpright().read(in);
                }
            }));
        }
        Optional<String> raw = ForeignFormats.rawKind(head);
        if (raw.isEmpty()) {
            throw ForeignFormats.refusal(file, head);
        }
        return developed(file, raw.get(), limit);
    }

    private static StoredPicture developed(Path file, String kind, SizeLimit limit) throws IOException {
        RawFile raw = RawFile.of(Files.readAllBytes(file));
        return raw.describing(Converter.raw(kind, raw.isDng())
                .read(
                        file,
                        null,
                        tiff -> TiffReader.read(tiff, limit)
                                .orElseThrow(() -> Damage.damaged(file, "it could not be developed"))));
    }

    /** Null for anything but a picture that can be read. */
    static @Nullable Format formatOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return formatOf(file, in.readNBytes(HEAD_BYTES));
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        }
    }

    private static @Nullable Format formatOf(Path file, byte[] head) {
        String start = new String(head, ISO_8859_1);
        if (start.startsWith("SIMPLE  =")
                || (start.startsWith("\037\213") && file.toString().matches("(?is).*\\.(fits?|fts)\\.gz"))) {
            return Format.FITS;
        }
        if (start.startsWith(PngChunk.SIGNATURE)) {
            return Format.PNG;
        }
        if (start.startsWith("\377\330\377")) {
            return Format.JPEG;
        }
        if (start.startsWith("II*\0")
                || start.startsWith("MM\0*")
                || start.startsWith("II+\0")
                || start.startsWith("MM\0+")) {
            return Format.TIFF;
        }
        // Text can begin with "BM" too, but has no zeros where a BMP gives the size of its header.
        if (start.startsWith("BM") && start.startsWith("\0\0\0", 15)) {
            return Format.BMP;
        }
        if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) {
            return Format.GIF;
        }
        return start.startsWith("RIFF") && start.startsWith("WEBP", 8) ? Format.WEBP : null;
    }
}
