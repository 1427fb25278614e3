package acutance.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.text.FileNames;
import acutance.text.FileProblem;
import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Names the formats that people bring but that cannot be read, and the way round each. */
public final class ForeignFormats {
    /** Raw formats that are TIFFs inside, with only a thumbnail as their first page. */
    private static final Set<String> RAW_EXTENSIONS =
            Set.of("3fr", "arw", "cr2", "dcr", "dng", "erf", "iiq", "kdc", "mef", "nef", "nrw", "pef", "sr2", "srw");

    private ForeignFormats() {}

    public static FileProblem refusal(Path file, byte[] head) throws IOException {
        if (head.length == 0) {
            return new FileProblem(file, "the file is empty; copy or download it again");
        }
        String start = new String(head, ISO_8859_1);
        if (start.startsWith("\377\n") || start.startsWith("JXL ", 4)) {
            return convertible(file, "JPEG XL");
        }
        if (start.startsWith("SIMPLE  =")) {
            return convertible(file, "FITS");
        }
        // The detector reads further than the shortest files go.
        FileType type = FileTypeDetector.detectFileType(new ByteArrayInputStream(Arrays.copyOf(head, 256)));
        return switch (type) {
            case Heif -> convertible(file, start.contains("avif") ? "AVIF" : "HEIC");
            case Avif, Psd, Pdf, Eps, Ico -> convertible(file, type.getName());
            case Crx -> cameraRaw(file, "CR3");
            case Crw, Orf, Raf, Rw2 -> cameraRaw(file, type.getName());
            default ->
                new FileProblem(file, "this is not a picture that can be read; use PNG, JPEG, TIFF, BMP, GIF or WebP");
        };
    }

    public static boolean hasRawName(Path file) {
        return RAW_EXTENSIONS.contains(FileNames.extension(file));
    }

    public static FileProblem cameraRaw(Path file, String format) {
        return new FileProblem(
                file,
                "camera raw (" + format.toUpperCase(Locale.ROOT)
                        + ") cannot be read; develop it to a 16-bit TIFF first, in darktable or RawTherapee for one");
    }

    private static FileProblem convertible(Path file, String format) {
        return new FileProblem(
                file, format + " cannot be read; export it as PNG or TIFF first, from your photo program or GIMP");
    }
}
