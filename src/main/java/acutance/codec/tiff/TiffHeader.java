package acutance.codec.tiff;

import acutance.codec.Header;
import acutance.codec.Scale;
import acutance.codec.metadata.Ifd;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A header that a TIFF can take. It is written from what the pages turn out to be, so that it cannot contradict them. */
interface TiffHeader extends Header {
    /** In the free text that converters copy from a camera's file. */
    Pattern PLACE_WORDS = Pattern.compile("(?i)\\bGPS|latitude|longitude");

    /**
     * The pages that are written: all the header's planes, or only its {@link #ownPlane}.
     *
     * @param samples of a pixel, with alpha
     * @param depth bits a sample
     */
    record Written(int pages, int width, int height, int samples, Scale.Kind kind, int depth) {}

    /** The values of ImageDescription. Micro-Manager's files have two. */
    List<byte[]> descriptions(Written written);

    /** Adds any other fields to the first directory. */
    default void addFields(Written written, Ifd fields) {}

    /** A length in µm, from its number and its unit as ImageJ or OME writes them. NaN if either is not understood. */
    static double micrometres(double number, String unit) {
        // ImageJ escapes the µ. Other programs write it in UTF-8, which arrives here as two letters.
        return number
                * switch (unit.strip().toLowerCase(Locale.ROOT).replaceFirst("^(\\\\u00b5|â?µ|μ|î¼)", "u")) {
                    case "um", "micron", "microns", "micrometer", "micrometre" -> 1;
                    case "nm", "nanometer", "nanometre" -> 1e-3;
                    case "mm" -> 1e3;
                    case "cm" -> 1e4;
                    case "m" -> 1e6;
                    default -> Double.NaN;
                };
    }
}
