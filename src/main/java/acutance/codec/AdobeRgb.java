package acutance.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** An ICC profile, version 2, for the colours of Adobe RGB (1998). Cameras name that space without including one. */
final class AdobeRgb {
    private static final int HEADER_BYTES = 128;
    private static final String NAME = "Compatible with Adobe RGB (1998)";

    private AdobeRgb() {}

    static byte[] profile() {
        // The gamma is 563 / 256, and the primaries are adapted to D50.
        byte[] curve = typed("curv", 8).putInt(1).putShort((short) 563).array();
        Map<String, byte[]> tags = new TreeMap<>(Map.of(
                "desc",
                        typed("desc", 84 + NAME.length())
                                .putInt(NAME.length() + 1)
                                .put(NAME.getBytes(ISO_8859_1))
                                .array(),
                "cprt",
                        typed("text", 16)
                                .put("No copyright".getBytes(ISO_8859_1))
                                .array(),
                "wtpt", xyz(0.95045, 1, 1.08905),
                "rXYZ", xyz(0.60974, 0.31111, 0.01947),
                "gXYZ", xyz(0.20528, 0.62567, 0.06087),
                "bXYZ", xyz(0.14919, 0.06322, 0.74457),
                "rTRC", curve,
                "gTRC", curve,
                "bTRC", curve));
        int at = HEADER_BYTES + 4 + 12 * tags.size();
        ByteBuffer profile = ByteBuffer.allocate(
                at + tags.values().stream().mapToInt(tag -> tag.length).sum());
        profile.putInt(0, profile.capacity())
                .putInt(8, 0x02100000)
                .put(12, "mntrRGB XYZ ".getBytes(ISO_8859_1))
                .putShort(24, (short) 2000)
                .putShort(26, (short) 1)
                .putShort(28, (short) 1)
                .put(36, "acsp".getBytes(ISO_8859_1))
                .put(68, xyz(0.96420, 1, 0.82491), 8, 12)
                .position(HEADER_BYTES)
                .putInt(tags.size());
        for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
            byte[] data = tag.getValue();
            profile.put(tag.getKey().getBytes(ISO_8859_1))
                    .putInt(at)
                    .putInt(data.length)
                    .put(at, data);
            at += data.length;
        }
        return profile.array();
    }

    @SuppressWarnings("ByteBufferBackingArray") // typed allocates it
    private static byte[] xyz(double... values) {
        ByteBuffer tag = typed("XYZ ", 12);
        for (double value : values) {
            tag.putInt((int) Math.round(value * 65536));
        }
        return tag.array();
    }

    private static ByteBuffer typed(String type, int bytes) {
        return ByteBuffer.allocate(8 + bytes).put(type.getBytes(ISO_8859_1)).putInt(0);
    }
}
