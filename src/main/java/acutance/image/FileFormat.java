package acutance.image;

import java.util.Locale;

/** The format in which a batch is written. */
public enum FileFormat {
    /** TIFF and FITS stay so, which keeps signed and float data, and the rest become PNG. */
    AUTO,
    PNG,
    TIF,
    JPG,
    /** The input's own where that can be written, and otherwise PNG. */
    SAME,
    FITS;

    /** For an input with this extension, in lower case and without the dot. */
    public String extension(String input) {
        return switch (this) {
            case PNG, TIF, JPG, FITS -> name().toLowerCase(Locale.ROOT);
            case AUTO -> input.matches("tiff?|fits?|fts") ? input : input.matches("[fg]z") ? "fits" : "png";
            case SAME -> input.matches("jpe?g") ? input : AUTO.extension(input);
        };
    }
}
