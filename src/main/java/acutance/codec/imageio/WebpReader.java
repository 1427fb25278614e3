package acutance.codec.imageio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Damage;
import acutance.codec.Exif;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Picture;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Walks a WebP's chunks, for its tags and for what the decoder leaves out: the canvas, and alpha that is not compressed. */
public final class WebpReader {
    private static final int HAS_PROFILE = 0x20;
    private static final int FRAME_HEADER_BYTES = 16;

    private final Path file;
    private final byte[] bytes;
    private final ByteBuffer riff;
    private Tags tags = Tags.NONE;
    private byte @Nullable [] exif;
    private Canvas canvas = new Canvas(0, 0);

    /** Where the first frame's header is, and its plain alpha; 0 for none. */
    private int frame;

    private int alpha;

    private WebpReader(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        riff = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static StoredPicture read(Path file, byte[] bytes, SizeLimit limit) throws IOException {
        return new WebpReader(file, bytes).read(limit);
    }

    private StoredPicture read(SizeLimit limit) throws IOException {
        long end = 8 + Integer.toUnsignedLong(riff.getInt(4));
        if (end > bytes.length) {
            throw Damage.cutOff(file);
        }
        walk(12, (int) end);
        try (Decoder decoder = Decoder.of(file, "webp", bytes, limit)) {
            StoredPicture stored = decoder.picture(tags, decoder.firstOf("frames"));
            if (alpha > 0) {
                stored = stored.withPicture(stored.picture().withAlpha(plainAlpha(stored.picture())));
            }
            if (frame > 0) {
                stored = canvas.holding(stored, 2 * threeBytes(frame), 2 * threeBytes(frame + 3), file, limit);
            }
            return exif == null ? stored : Exif.apply(stored, exif);
        }
    }

    private void walk(int from, int end) throws FileProblem {
        for (int start = from + 8; start < end; ) {
            int length = riff.getInt(start - 4);
            if (length < 0 || length > end - start) {
                throw Damage.damaged(file, "a chunk runs past its end");
            }
            String type = new String(bytes, start - 8, 4, ISO_8859_1);
            if (type.equals("VP8X") && length >= 10) {
                // The values are kept as they are, so the decoder must not see the profile.
                bytes[start] &= (byte) ~HAS_PROFILE;
                canvas = new Canvas(threeBytes(start + 4) + 1, threeBytes(start + 7) + 1);
            } else if (type.equals("ANMF") && frame == 0 && length > FRAME_HEADER_BYTES) {
                frame = start;
                walk(start + FRAME_HEADER_BYTES, start + length);
            } else if (type.equals("ALPH") && (bytes[start] & 3) == 0) {
                alpha = start;
            } else if (type.equals("ICCP")) {
                tags = tags.withProfile(Arrays.copyOfRange(bytes, start, start + length));
            } else if (type.equals("EXIF")) {
                exif = Arrays.copyOfRange(bytes, start, start + length);
            } else if (type.equals("XMP ")) {
                tags = tags.withPhoto(tags.photo().withXmp(Arrays.copyOfRange(bytes, start, start + length)));
            }
            start += length + length % 2 + 8;
        }
    }

    /** A byte that names the filter, and then each value less its prediction. */
    private float[] plainAlpha(Picture picture) throws FileProblem {
        int width = picture.width();
        float[] plane = new float[width * picture.height()];
        if (riff.getInt(alpha - 4) <= plane.length) {
            throw Damage.damaged(file, "part of its transparency is missing");
        }
        int filter = (bytes[alpha] >> 2) & 3;
        for (int i = 0, at = alpha + 1; i < plane.length; i++, at++) {
            int predicted;
            if (filter == 0 || i == 0) {
                predicted = 0;
            } else if (i % width == 0 || (filter == 2 && i >= width)) {
                predicted = bytes[at - width];
            } else if (filter == 1 || i < width) {
                predicted = bytes[at - 1];
            } else {
                predicted = Math.max(
                        0,
                        Math.min(
                                255,
                                (bytes[at - 1] & 0xFF) + (bytes[at - width] & 0xFF) - (bytes[at - width - 1] & 0xFF)));
            }
            bytes[at] += (byte) predicted;
            plane[i] = (bytes[at] & 0xFF) / 255f;
        }
        return plane;
    }

    private int threeBytes(int at) {
        return riff.getInt(at - 1) >>> 8;
    }
}
