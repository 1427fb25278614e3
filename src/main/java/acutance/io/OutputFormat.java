package acutance.io;

import acutance.text.FileProblem;
import java.nio.file.Path;
import java.util.Locale;

/** The formats in which a picture can be written. */
enum OutputFormat {
    PNG,
    TIFF,
    JPEG;

    static OutputFormat of(Path file) throws FileProblem {
        return switch (extension(file)) {
            case "png" -> PNG;
            case "tif", "tiff" -> TIFF;
            case "jpg", "jpeg" -> JPEG;
            default -> throw new FileProblem(file, "the name gives no format to write; end it in .png, .tif or .jpg");
        };
    }

    /** In lower case and without the dot; empty if there is none. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
