package acutance.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens text saved as UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or in the Windows code page. */
public final class TextFiles {
    /** The encoding is judged from so many bytes, so that a file of any size can be streamed. */
    private static final int HEAD_BYTES = 1 << 16;

    private TextFiles() {}

    /**
     * A reader placed after any byte-order mark. Its {@code readLine} takes LF, CRLF and CR alike.
     *
     * @throws FileProblem if the file cannot be opened, or is not text
     */
    public static BufferedReader open(Path file) throws IOException {
        try {
            InputStream in = Files.newInputStream(file);
            try {
                return decode(file, in);
            } catch (IOException failure) {
                in.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        }
    }

    private static BufferedReader decode(Path file, InputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD_BYTES);
        Charset charset = charsetOf(head);
        if (new String(head, charset).indexOf('\0') >= 0) {
            throw new FileProblem(file, "this is not a text file; save it as plain text");
        }
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), in);
        BufferedReader reader = new BufferedReader(new InputStreamReader(whole, charset), HEAD_BYTES);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static Charset charsetOf(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, 0xFF, 0xFE) || mostlyZero(head, 1)) {
            return UTF_16LE;
        }
        if (startsWith(head, 0xFE, 0xFF) || mostlyZero(head, 0)) {
            return UTF_16BE;
        }
        boolean malformed = UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < HEAD_BYTES)
                .isError();
        return malformed && !startsWith(head, 0xEF, 0xBB, 0xBF) ? Charset.forName("windows-1252") : UTF_8;
    }

    /** Digits and Latin letters in UTF-16 have a zero in every other byte. */
    private static boolean mostlyZero(byte[] head, int first) {
        int zeros = 0;
        for (int i = first; i < head.length; i += 2) {
            zeros += head[i] == 0 ? 1 : 0;
        }
        return 4 * zeros > head.length;
    }

    private static boolean startsWith(byte[] head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= head.length || (head[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
