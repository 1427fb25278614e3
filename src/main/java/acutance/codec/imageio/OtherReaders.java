package acutance.codec.imageio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Damage;
import acutance.codec.Exif;
import acutance.codec.Resolution;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads BMP, GIF and WebP, which need little beyond their decoders. */
public final class OtherReaders {
    private static final int WEBP_HAS_PROFILE = 0x20;

    private OtherReaders() {}

    public static StoredPicture readBmp(Path file, byte[] bytes, SizeLimit limit) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // The oldest kind of header is shorter, and has no resolution.
        Resolution resolution = bytes.length >= 54 && header.getInt(14) >= 40
                ? Resolution.of(header.getInt(38), header.getInt(42), Resolution.METRES_PER_INCH)
                : null;
        try (Decoder decoder = Decoder.of(file, "bmp", bytes, limit)) {
            return decoder.picture(Tags.NONE.withResolution(resolution), List.of());
        }
    }

    public static StoredPicture readGif(Path file, byte[] bytes, SizeLimit limit) throws IOException {
        try (Decoder decoder = Decoder.of(file, "gif", bytes, limit)) {
            return decoder.picture(Tags.NONE, decoder.firstOf("frames"));
        }
    }

    public static StoredPicture readWebp(Path file, byte[] bytes, SizeLimit limit) throws IOException {
        ByteBuffer riff = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long end = 8 + Integer.toUnsignedLong(riff.getInt(4));
        if (end > bytes.length) {
            throw Damage.cutOff(file);
        }
        Tags tags = Tags.NONE;
        byte[] exif = null;
        for (int start = 20; start < end; ) {
            int length = riff.getInt(start - 4);
            if (length < 0 || length > end - start) {
                throw Damage.damaged(file, "a chunk runs past its end");
            }
            switch (new String(bytes, start - 8, 4, ISO_8859_1)) {
                // The values are kept as they are, so the decoder must not see the profile.
                case "VP8X" -> bytes[start] &= (byte) ~WEBP_HAS_PROFILE;
                case "ICCP" -> tags = tags.withProfile(Arrays.copyOfRange(bytes, start, start + length));
                case "EXIF" -> exif = Arrays.copyOfRange(bytes, start, start + length);
                default -> {}
            }
            start += length + length % 2 + 8;
        }
        try (Decoder decoder = Decoder.of(file, "webp", bytes, limit)) {
            StoredPicture stored = decoder.picture(tags, decoder.firstOf("frames"));
            return exif == null ? stored : Exif.apply(stored, exif);
        }
    }
}
