package acutance.codec.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.InflaterInputStream;

/**
 * A text chunk of any of the three kinds.
 *
 * @param body as it is once it is inflated
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record PngText(String keyword, byte[] body) {
    static final String SETTINGS = "Acutance settings";
    static final String XMP = "XML:com.adobe.xmp";

    /** ImageMagick's and ExifTool's way with data that PNG has no chunk for: a name, a length, and the bytes in hex. */
    static final String RAW = "Raw profile type ";

    /** Room for any profile, and for settings that hold the largest PSF. */
    static final int MOST_BYTES = 64 << 20;

    /** Only the chunks that are of use are inflated; others give an empty body. */
    static PngText read(String type, byte[] data) throws IOException {
        String start = new String(data, 0, Math.min(data.length, 1024), ISO_8859_1);
        int at = start.indexOf('\0') + 1;
        String keyword = start.substring(0, Math.max(0, at - 1));
        if (at + 2 > data.length || !(keyword.equals(SETTINGS) || keyword.equals(XMP) || keyword.startsWith(RAW))) {
            return new PngText("", new byte[0]);
        }
        boolean compressed = type.equals("zTXt") || (type.equals("iTXt") && data[at] != 0);
        if (type.equals("iTXt")) {
            // The compression flag and method, the language, and the keyword in that language.
            at = start.indexOf('\0', start.indexOf('\0', at + 2) + 1) + 1;
        } else if (compressed) {
            at++;
        }
        return new PngText(keyword, compressed ? inflated(data, at) : Arrays.copyOfRange(data, at, data.length));
    }

    static byte[] inflated(byte[] data, int start) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(data, start, data.length))) {
            return in.readNBytes(MOST_BYTES);
        }
    }

    static PngText ofRaw(String name, byte[] bytes) {
        return new PngText(
                RAW + name,
                String.format(
                                Locale.ROOT,
                                "\n%s\n%8d\n%s\n",
                                name,
                                bytes.length,
                                HexFormat.of().formatHex(bytes))
                        .getBytes(UTF_8));
    }

    byte[] raw() throws IOException {
        String[] lines = new String(body, ISO_8859_1).strip().split("\n", 3);
        try {
            return HexFormat.of().parseHex(lines[lines.length - 1].replaceAll("\\s", ""));
        } catch (IllegalArgumentException notHex) {
            throw new IOException(notHex);
        }
    }
}
