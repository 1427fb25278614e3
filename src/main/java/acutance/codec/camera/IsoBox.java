package acutance.codec.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A box of ISO/IEC 14496-12, of which HEIC, AVIF and CR3 files are made. metadata-extractor reads these too, but does not say
 * which picture a property belongs to, nor give the bytes of EXIF.
 *
 * @param start where in the file its body begins
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record IsoBox(byte[] file, String type, int start, int end) {
    static IsoBox whole(byte[] file) {
        return new IsoBox(file, "", 0, file.length);
    }

    /** The boxes within, after so many bytes of its own. One that runs past the end is the last. */
    List<IsoBox> boxes(int skipped) {
        List<IsoBox> boxes = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(file);
        for (int at = start + skipped; at <= end - 8; ) {
            long size = Integer.toUnsignedLong(in.getInt(at));
            int header = size == 1 && at <= end - 16 ? 16 : 8;
            size = header == 16 ? in.getLong(at + 8) : size == 0 ? end - at : size;
            if (size < header) {
                break;
            }
            int next = at + (int) Math.min(size, end - at);
            boxes.add(new IsoBox(file, new String(file, at + 4, 4, ISO_8859_1), at + header, next));
            at = next;
        }
        return boxes;
    }

    Optional<IsoBox> first(int skipped, String wanted) {
        return boxes(skipped).stream().filter(box -> box.type.equals(wanted)).findFirst();
    }

    /** Reading past its end throws. */
    ByteBuffer body() {
        return ByteBuffer.wrap(file, start, end - start).slice();
    }

    byte[] bytes(int skipped) {
        return Arrays.copyOfRange(file, Math.min(end, start + skipped), end);
    }

    String text() {
        return new String(file, start, end - start, ISO_8859_1);
    }
}
