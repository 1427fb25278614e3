package acutance.io;

import acutance.codec.Header;
import acutance.text.FileNames;
import acutance.text.FileProblem;
import java.nio.file.Path;

/** The formats in which a picture can be written. */
enum OutputFormat {
    PNG,
    TIFF,
    JPEG,
    FITS;

    boolean keepsNumbers() {
        return this == TIFF || this == FITS;
    }

    /** Whether it is the format that such a header belongs in. */
    boolean takes(Header header) {
        return this == (header.kind() == Header.Kind.FITS ? FITS : TIFF);
    }

    static OutputFormat of(Path file) throws FileProblem {
        return switch (FileNames.extension(file)) {
            case "png" -> PNG;
            case "tif", "tiff" -> TIFF;
            case "jpg", "jpeg" -> JPEG;
            case "fits", "fit", "fts" -> FITS;
            default ->
                throw new FileProblem(file, "the name gives no format to write; end it in .png, .tif, .jpg or .fits");
        };
    }
}
