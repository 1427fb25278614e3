package acutance.codec.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.metadata.ExtendedXmp;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The segments of extended XMP. After its name, each has the digest, the whole length, its own offset and its bytes. */
final class XmpSegments {
    static final String NAME = "http://ns.adobe.com/xmp/extension/\0";

    private static final int DIGEST_BYTES = 32;
    private static final int HEADER_BYTES = DIGEST_BYTES + 8;
    private static final int PART_BYTES = 65_400;

    /** By digest and offset, since they may come in any order. */
    private final Map<String, SortedMap<Integer, byte[]>> parts = new LinkedHashMap<>();

    /** The bodies that follow the name. */
    static List<byte[]> bodies(ExtendedXmp xmp) {
        List<byte[]> bodies = new ArrayList<>();
        byte[] whole = xmp.extension();
        for (int at = 0; at < whole.length; at += PART_BYTES) {
            int length = Math.min(PART_BYTES, whole.length - at);
            bodies.add(ByteBuffer.allocate(HEADER_BYTES + length)
                    .put(xmp.digest().getBytes(ISO_8859_1))
                    .putInt(whole.length)
                    .putInt(at)
                    .put(whole, at, length)
                    .array());
        }
        return bodies;
    }

    /** Takes a segment, from its name to its end. */
    void add(byte[] file, int start, int end) {
        int body = start + NAME.length();
        if (end - body >= HEADER_BYTES) {
            parts.computeIfAbsent(new String(file, body, DIGEST_BYTES, ISO_8859_1), digest -> new TreeMap<>())
                    .put(
                            ByteBuffer.wrap(file).getInt(body + DIGEST_BYTES + 4),
                            Arrays.copyOfRange(file, body + HEADER_BYTES, end));
        }
    }

    /** With the extension that the packet names; any other is an editor's leftover. Empty if that one is damaged. */
    Optional<byte[]> joinedTo(byte[] standard) {
        String text = new String(standard, ISO_8859_1);
        for (Map.Entry<String, SortedMap<Integer, byte[]>> named : parts.entrySet()) {
            if (text.contains(named.getKey())) {
                ByteArrayOutputStream extension = new ByteArrayOutputStream();
                for (Map.Entry<Integer, byte[]> part : named.getValue().entrySet()) {
                    if (part.getKey() != extension.size()) {
                        return Optional.empty();
                    }
                    extension.writeBytes(part.getValue());
                }
                return ExtendedXmp.joined(standard, extension.toByteArray());
            }
        }
        return Optional.of(standard);
    }
}
