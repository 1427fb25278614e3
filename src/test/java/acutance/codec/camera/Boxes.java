package acutance.codec.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Picture;
import java.nio.ByteBuffer;
import java.util.List;

/** Makes cameras' files as Latin-1 text, a letter to a byte. */
final class Boxes {
    /** What a converter gives. */
    static final StoredPicture CONVERTED =
            new StoredPicture(new Picture(1, 1, new float[3][1]), 16, Tags.NONE, null, List.of());

    private Boxes() {}

    static String box(String type, String... parts) {
        String body = String.join("", parts);
        return word(8 + body.length()) + type + body;
    }

    static String word(int value) {
        return text(ByteBuffer.allocate(4).putInt(value).array());
    }

    static String shorts(int... values) {
        StringBuilder text = new StringBuilder();
        for (int value : values) {
            text.append(word(value).substring(2));
        }
        return text.toString();
    }

    static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
