package acutance.codec.metadata;

import java.nio.ByteBuffer;

/**
 * One entry of an {@link Ifd}.
 *
 * @param value big-endian, whatever the file's order
 * @param position where the entry stands in the file that it was read from
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record IfdField(int type, byte[] value, long position) {
    public static final int BYTE = 1;
    public static final int TEXT = 2;
    public static final int SHORT = 3;
    public static final int LONG = 4;
    public static final int RATIONAL = 5;
    public static final int UNDEFINED = 7;
    static final int SIGNED_RATIONAL = 10;
    private static final int UTF_8_TEXT = 129;

    /** Bytes a value, by type; 0 for no type. Those from 16 on are BigTIFF's. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    public IfdField(int type, byte[] value) {
        this(type, value, 0);
    }

    public static IfdField ofShorts(int count, int each) {
        ByteBuffer value = ByteBuffer.allocate(2 * count);
        while (value.hasRemaining()) {
            value.putShort((short) each);
        }
        return new IfdField(SHORT, value.array());
    }

    public static IfdField ofLong(long value) {
        return new IfdField(LONG, ByteBuffer.allocate(4).putInt((int) value).array());
    }

    /** Exif 3's type for UTF-8 becomes plain text, which TIFF allows and most programs take for UTF-8. */
    static int classic(int type) {
        return type == UTF_8_TEXT ? TEXT : type;
    }

    static int size(int type) {
        return type < SIZES.length ? SIZES[type] : 0;
    }

    int count() {
        return value.length / size(type);
    }

    /** As unsigned integers. */
    public long[] numbers() {
        long[] numbers = new long[count()];
        for (int i = 0; i < value.length; i++) {
            numbers[i / size(type)] = (numbers[i / size(type)] << 8) | (value[i] & 0xFF);
        }
        return numbers;
    }

    /** The first value, which may be a ratio; NaN if there is none. */
    public double number() {
        if (value.length == 0) {
            return Double.NaN;
        }
        long first = numbers()[0];
        return type == RATIONAL ? (double) (first >>> 32) / (double) (first & 0xFFFFFFFFL) : (double) first;
    }

    String text() {
        return new String(value, java.nio.charset.StandardCharsets.ISO_8859_1);
    }
}
