package acutance.codec.tiff;

import acutance.codec.metadata.IfdField;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.stream.FileImageInputStream;
import org.jspecify.annotations.Nullable;

/** A TIFF as the decoder is shown it: with some entries changed or hidden, so that it gives the samples and leaves them alone. */
final class PatchedFile extends FileImageInputStream {
    /** A private tag, which means nothing to the decoder. */
    private static final short UNKNOWN_TAG = (short) 65000;

    private final Map<Long, byte[]> patches = new HashMap<>();
    private final boolean big;
    private final ByteOrder order;
    private long pixelsFrom;
    private long pixelsTo;
    private long shift;

    PatchedFile(Path file, boolean big, ByteOrder order) throws IOException {
        super(file.toFile());
        this.big = big;
        this.order = order;
    }

    void startAt(long directory) {
        patches.put(big ? 8L : 4L, offset(buffer(big ? 8 : 4), directory).array());
    }

    /** Leaves a directory with none after it. {@code end} is where it says which is next. */
    void endAt(long end) {
        patches.put(end, new byte[big ? 8 : 4]);
    }

    /** Shows, in the place of a page's pixels, those of the plane that comes so many later. */
    void showLaterPlane(long start, long bytes, int later) {
        pixelsFrom = start;
        pixelsTo = start + bytes;
        shift = later * bytes;
    }

    void hide(@Nullable IfdField field) {
        if (field != null) {
            patches.put(field.position(), buffer(2).putShort(UNKNOWN_TAG).array());
        }
    }

    /** Gives it one value. */
    void change(@Nullable IfdField field, long value) {
        if (field != null) {
            patches.put(
                    field.position() + 2,
                    offset(buffer(big ? 18 : 10).putShort((short) IfdField.LONG), 1)
                            .putInt((int) value)
                            .array());
        }
    }

    private ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(order);
    }

    private ByteBuffer offset(ByteBuffer buffer, long value) {
        return big ? buffer.putLong(value) : buffer.putInt((int) value);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        long from = getStreamPosition();
        int count = super.read(into, start, length);
        long first = Math.max(from, pixelsFrom);
        long end = Math.min(from + count, pixelsTo);
        if (shift > 0 && first < end) {
            seek(first + shift);
            if (super.read(into, start + (int) (first - from), (int) (end - first)) < end - first) {
                throw new EOFException();
            }
            seek(from + count);
        }
        patches.forEach((position, bytes) -> {
            for (long at = Math.max(from, position); at < Math.min(from + count, position + bytes.length); at++) {
                into[start + (int) (at - from)] = bytes[(int) (at - position)];
            }
        });
        return count;
    }
}
