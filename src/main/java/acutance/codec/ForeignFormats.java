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
import java.util.Optional;
import java.util.Set;

/** Names the formats that people bring but that have no decoder here, and the way round each. */
public final class ForeignFormats {
    /** Raw formats that are TIFFs inside, with only a thumbnail as their first page. */
    public static final Set<String> RAW_EXTENSIONS =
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
        if (start.startsWith("XISF")) {
            return new FileProblem(file, "XISF cannot be read; save it as FITS first, from PixInsight or Siril");
        }
        FileType type = typeOf(head);
        return switch (type) {
            case Psd, Pdf, Eps, Ico -> convertible(file, type.getName());
            default ->
                new FileProblem(
                        file, "this is not a picture that can be read; use PNG, JPEG, TIFF, FITS, BMP, GIF or WebP");
        };
    }

    public static boolean hasRawName(Path file) {
        return RAW_EXTENSIONS.contains(FileNames.extension(file));
    }

    /** "HEIC" or "AVIF", if it is one. */
    public static Optional<String> heifKind(byte[] head) throws IOException {
        FileType type = typeOf(head);
        return type == FileType.Heif || type == FileType.Avif
                ? Optional.of(new String(head, ISO_8859_1).contains("avif") ? "AVIF" : "HEIC")
                : Optional.empty();
    }

    /** The name of its format, if it is camera raw that is no TIFF inside. */
    public static Optional<String> rawKind(byte[] head) throws IOException {
        FileType type = typeOf(head);
        return switch (type) {
            case Crx -> Optional.of("CR3");
            case Crw, Orf, Raf, Rw2 -> Optional.of(type.getName());
            default -> Optional.empty();
        };
    }

    /** The detector reads further than the shortest files go. */
    private static FileType typeOf(byte[] head) throws IOException {
        return FileTypeDetector.detectFileType(new ByteArrayInputStream(Arrays.copyOf(head, 256)));
    }

    private static FileProblem convertible(Path file, String format) {
        return new FileProblem(
                file, format + " cannot be read; export it as PNG or TIFF first, from your photo program or GIMP");
    }
}
