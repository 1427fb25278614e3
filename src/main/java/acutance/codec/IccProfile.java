package acutance.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Writes an ICC profile, version 2, of three primaries and a curve, for files that only name their colour space. */
final class IccProfile {
    static final double[] D50 = {0.96420, 1, 0.82491};

    private static final int HEADER_BYTES = 128;
    private static final int ENTRY_BYTES = 12;
    private static final int CURVE_POINTS = 1024;

    private final Map<String, byte[]> tags = new TreeMap<>();

    /** The white point is XYZ. The primaries are the XYZ of red, green and blue in turn, adapted to D50. */
    IccProfile(String name, double[] white, double[] primaries) {
        tags.put(
                "desc",
                typed("desc", 84 + name.length())
                        .putInt(name.length() + 1)
                        .put(name.getBytes(ISO_8859_1))
                        .array());
        tags.put(
                "cprt",
                typed("text", 16).put("No copyright".getBytes(ISO_8859_1)).array());
        tags.put("wtpt", xyz(white));
        for (int channel = 0; channel < 3; channel++) {
            tags.put("rgb".charAt(channel) + "XYZ", xyz(Arrays.copyOfRange(primaries, 3 * channel, 3 * channel + 3)));
        }
    }

    /** A tag's data, after its type. */
    static Optional<byte[]> tag(byte[] profile, String name) {
        ByteBuffer in = ByteBuffer.wrap(profile);
        int count = profile.length < HEADER_BYTES + 4 ? 0 : in.getInt(HEADER_BYTES);
        for (int at = HEADER_BYTES + 4; count > 0 && at + ENTRY_BYTES <= profile.length; count--, at += ENTRY_BYTES) {
            int start = in.getInt(at + 4);
            int length = in.getInt(at + 8);
            if (new String(profile, at, 4, ISO_8859_1).equals(name)
                    && start >= 0
                    && length >= 8
                    && length <= profile.length - start) {
                return Optional.of(Arrays.copyOfRange(profile, start + 8, start + length));
            }
        }
        return Optional.empty();
    }

    /** The gamma is kept to 1 / 256. */
    IccProfile withGamma(double gamma) {
        return withCurve(typed("curv", 6)
                .putInt(1)
                .putShort((short) Math.round(gamma * 256))
                .array());
    }

    @SuppressWarnings("ByteBufferBackingArray") // typed allocates it
    IccProfile withCurve(DoubleUnaryOperator toLight) {
        ByteBuffer curve = typed("curv", 4 + 2 * CURVE_POINTS).putInt(CURVE_POINTS);
        for (int i = 0; i < CURVE_POINTS; i++) {
            curve.putShort((short) Math.round(65535 * Math.min(1, toLight.applyAsDouble(i / (CURVE_POINTS - 1.0)))));
        }
        return withCurve(curve.array());
    }

    private IccProfile withCurve(byte[] curve) {
        "rgb".chars().forEach(channel -> tags.put((char) channel + "TRC", curve));
        return this;
    }

    /** A tag whose type has the same name. */
    IccProfile withTag(String name, byte[] data) {
        tags.put(name, typed(name, data.length).put(data).array());
        return this;
    }

    byte[] bytes() {
        int at = HEADER_BYTES + 4 + ENTRY_BYTES * tags.size();
        ByteBuffer profile = ByteBuffer.allocate(
                at + tags.values().stream().mapToInt(IccProfile::padded).sum());
        profile.putInt(0, profile.capacity())
                .putInt(8, 0x02100000)
                .put(12, "mntrRGB XYZ ".getBytes(ISO_8859_1))
                .putShort(24, (short) 2000)
                .putShort(26, (short) 1)
                .putShort(28, (short) 1)
                .put(36, "acsp".getBytes(ISO_8859_1))
                .put(68, xyz(D50), 8, 12)
                .position(HEADER_BYTES)
                .putInt(tags.size());
        for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
            byte[] data = tag.getValue();
            profile.put(tag.getKey().getBytes(ISO_8859_1))
                    .putInt(at)
                    .putInt(data.length)
                    .put(at, data);
            at += padded(data);
        }
        return profile.array();
    }

    /** Each tag begins at a multiple of 4. */
    private static int padded(byte[] tag) {
        return (tag.length + 3) / 4 * 4;
    }

    @SuppressWarnings("ByteBufferBackingArray") // typed allocates it
    private static byte[] xyz(double[] values) {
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
