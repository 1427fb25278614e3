package acutance.codec.metadata;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads the directories of a TIFF, a BigTIFF or an EXIF block. The libraries' readers turn values into strings and numbers and
 * forget where they stood; an export needs the very bytes, and the TIFF decoder has to be shown some entries changed.
 */
public final class IfdReader {
    /** All values together. Damaged entries could otherwise each claim the whole file. */
    private static final int MOST_BYTES = 256 << 20;

    /** It is bytes, though most files call it longs. */
    private static final int IPTC = 33723;

    private static final int USER_COMMENT = 37510;
    private static final int CHARACTER_CODE_BYTES = 8;

    private final ImageInputStream in;
    private final long length;
    private final boolean big;
    private final long first;
    private long room = MOST_BYTES;
    private long next;
    private long end;

    public IfdReader(ImageInputStream in, long length) throws IOException {
        this.length = length;
        this.in = in;
        in.seek(0);
        in.setByteOrder(in.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        big = in.readShort() == 43;
        in.seek(big ? 8 : 4);
        first = offset();
    }

    /** The first directory of an EXIF block, with or without JPEG's preamble. Empty if it is damaged. */
    public static Ifd ofExif(byte[] block) {
        int start = block.length > 6 && block[0] == 'E' ? 6 : 0;
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(block, start, block.length))) {
            IfdReader reader = new IfdReader(in, block.length - start);
            return reader.read(reader.first);
        } catch (IOException damaged) {
            return new Ifd();
        }
    }

    public boolean isBig() {
        return big;
    }

    /** Where the first directory is. */
    public long first() {
        return first;
    }

    /** Where the one after the last that was read is; 0 for none. */
    public long next() {
        return next;
    }

    /** Where that is said. */
    public long end() {
        return end;
    }

    /** An entry whose value lies outside the file is left out. */
    public Ifd read(long position) throws IOException {
        return read(position, List.of(Ifd.EXIF, Ifd.GPS));
    }

    private Ifd read(long position, List<Integer> pointers) throws IOException {
        seek(position);
        long count = big ? in.readLong() : in.readUnsignedShort();
        Ifd directory = new Ifd();
        long entry = in.getStreamPosition();
        for (long index = 0; index < Math.min(count, 0xFFFF); index++, entry += big ? 20 : 12) {
            seek(entry);
            int tag = in.readUnsignedShort();
            try {
                IfdField field = field(tag, entry);
                if (pointers.contains(tag) && field.count() == 1) {
                    directory.children.put(
                            tag, read(field.numbers()[0], tag == Ifd.EXIF ? List.of(Ifd.INTEROPERABILITY) : List.of()));
                } else {
                    directory.put(tag, field);
                }
            } catch (EOFException outside) {
                // Editors often leave a stale pointer.
            }
        }
        end = entry;
        try {
            seek(entry);
            next = offset();
        } catch (EOFException absent) {
            next = 0;
        }
        return directory;
    }

    private IfdField field(int tag, long entry) throws IOException {
        int type = IfdField.classic(in.readUnsignedShort());
        long count = offset();
        if (IfdField.size(type) == 0 || count < 0 || count > Math.min(room, length) / IfdField.size(type)) {
            throw new EOFException();
        }
        byte[] value = new byte[(int) count * IfdField.size(type)];
        room -= value.length;
        if (value.length > (big ? 8 : 4)) {
            seek(offset());
        }
        in.readFully(value);
        if (in.getByteOrder() == ByteOrder.LITTLE_ENDIAN && tag != IPTC) {
            reverse(value, 0, type == IfdField.RATIONAL || type == IfdField.SIGNED_RATIONAL ? 4 : IfdField.size(type));
            if (tag == USER_COMMENT && value.length > 0 && value[0] == 'U') {
                // "UNICODE" text is in the file's order too.
                reverse(value, CHARACTER_CODE_BYTES, 2);
            }
        }
        return new IfdField(type, value, entry);
    }

    private static void reverse(byte[] bytes, int from, int unit) {
        for (int start = from; start + unit <= bytes.length; start += unit) {
            for (int low = start, high = start + unit - 1; low < high; low++, high--) {
                byte spare = bytes[low];
                bytes[low] = bytes[high];
                bytes[high] = spare;
            }
        }
    }

    private long offset() throws IOException {
        return big ? in.readLong() : in.readUnsignedInt();
    }

    private void seek(long position) throws IOException {
        if (position < 0 || position >= length) {
            throw new EOFException();
        }
        in.seek(position);
    }
}
