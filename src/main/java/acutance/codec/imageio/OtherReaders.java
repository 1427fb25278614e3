package acutance.codec.imageio;

import acutance.codec.Resolution;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.w3c.dom.Element;

/** Reads BMP and GIF, which need little beyond their decoders. */
public final class OtherReaders {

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
            StoredPicture frame = decoder.picture(Tags.NONE, decoder.firstOf("frames"));
            Element place = (Element)
                    decoder.metadata().getElementsByTagName("ImageDescriptor").item(0);
            ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            return new Canvas(header.getChar(6), header.getChar(8))
                    .holding(
                            frame,
                            Integer.parseInt(place.getAttribute("imageLeftPosition")),
                            Integer.parseInt(place.getAttribute("imageTopPosition")),
                            file,
                            limit);
        }
    }
}
