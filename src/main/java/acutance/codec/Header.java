package acutance.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A scientific file's own account of its data, which goes into the export with them.
 *
 * @param text FITS's cards, a line each; otherwise a TIFF's description
 * @param planes the pictures in the file
 */
public record Header(Kind kind, String text, int planes) {
    public enum Kind {
        FITS,
        IMAGEJ,
        OME
    }

    /** Null unless ImageJ wrote the description, or it is OME's XML. */
    public static @Nullable Header ofTiff(byte @Nullable [] description, int planes) {
        String text = description == null ? "" : new String(description, ISO_8859_1).replaceFirst("\0+$", "");
        Kind kind = text.startsWith("ImageJ=")
                ? Kind.IMAGEJ
                : Pattern.compile("<(\\w+:)?OME[\\s>]").matcher(text).find() ? Kind.OME : null;
        return kind == null ? null : new Header(kind, text, planes);
    }

    /** The channel that a plane of a stack belongs to. */
    public int channelOf(int plane) {
        if (kind == Kind.IMAGEJ) {
            return plane % number("(?m)^channels=(\\d{1,6})");
        }
        int channels = Math.max(1, number("SizeC=.(\\d{1,6})") / number("SamplesPerPixel=.(\\d{1,6})"));
        Matcher order = Pattern.compile("DimensionOrder=.XY([ZT]*)C").matcher(text);
        int index = plane;
        for (char axis : (order.find() ? order.group(1) : "").toCharArray()) {
            index /= number("Size" + axis + "=.(\\d{1,6})");
        }
        return index % channels;
    }

    private int number(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        return found.find() ? Math.max(1, Integer.parseInt(found.group(1))) : 1;
    }

    /**
     * The description for a TIFF of so many planes, as Acutance writes it. Empty if it would be wrong there. Of one plane out of
     * an ImageJ stack, the calibration is kept.
     *
     * @param depth bits a sample
     */
    public String descriptionFor(int written, int depth) {
        if (kind == Kind.IMAGEJ) {
            // The range to display may no longer fit the numbers.
            return text.replaceAll(
                    "(?m)^(min|max" + (written == planes ? "" : "|images|channels|slices|frames|hyperstack")
                            + ")=.*\n?",
                    "");
        }
        // The planes are in this file, whatever it is called.
        return kind != Kind.OME || written != planes
                ? ""
                : text.replaceAll("(?s)<UUID[\\s>].*?</UUID>", "")
                        .replaceAll("BigEndian=([\"'])false", "BigEndian=$1true")
                        .replaceAll(
                                depth > 16 ? "( Type=[\"'])double" : "( Type=[\"'])uint(?:8|16)",
                                depth > 16 ? "$1float" : "$1uint" + depth);
    }
}
