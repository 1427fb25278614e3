package acutance.io;

import acutance.codec.SizeLimit;
import acutance.image.Mask;
import acutance.image.Region;
import acutance.text.FileProblem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A {@link Mask} as a picture file, and as text. */
public final class MaskFiles {
    public static final String NONE = "none";

    /** What a mask is called if no file holds it. */
    private static final String PAINTED = "painted";

    private static final int LINE = 100;

    private MaskFiles() {}

    /** From a value of {@code --mask}. */
    public static Mask parse(String text) throws IOException {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a mask needs the name of a picture");
        }
        return text.equalsIgnoreCase(NONE) ? Mask.NONE : read(Path.of(text));
    }

    public static String name(Mask mask) {
        return mask.isNone() ? NONE : mask.source().isEmpty() ? PAINTED : mask.source();
    }

    public static Mask read(Path file) throws IOException {
        Mask mask = Mask.of(PictureFile.read(file).picture())
                .from(file.toAbsolutePath().toString());
        if (mask.covered().isEmpty()) {
            throw new FileProblem(
                    file, "this mask is all black, so nothing would be restored; paint the subject white");
        }
        return mask;
    }

    /** As a grey picture of 8 bits. */
    public static void write(Path file, Mask mask) throws IOException {
        PictureFile.of(mask.picture()).write(file);
    }

    /** Its width, height and levels, deflated, in lines of Base64. */
    public static List<String> lines(Mask mask) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
            Region bounds = mask.bounds();
            out.writeInt(bounds.width());
            out.writeInt(bounds.height());
            byte[] row = new byte[bounds.width()];
            for (int y = 0; y < bounds.height(); y++) {
                for (int x = 0; x < row.length; x++) {
                    row[x] = (byte) Math.round(255 * mask.at(x, y));
                }
                out.write(row);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getMimeEncoder(LINE, new byte[] {'\n'})
                .encodeToString(bytes.toByteArray())
                .lines()
                .toList();
    }

    /** The reverse of {@link #lines}. */
    public static Mask fromLines(List<String> lines) {
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(String.join("", lines)))))) {
            int width = in.readInt();
            int height = in.readInt();
            SizeLimit.PICTURE.check(Path.of("mask"), width, height);
            // It reads only as much as there is, so a wrong size takes no memory.
            byte[] levels = in.readNBytes(width * height);
            if (levels.length < width * height) {
                throw new EOFException();
            }
            return Mask.black(width, height)
                    .painted(new Region(0, 0, width, height), (x, y, old) -> (levels[y * width + x] & 0xff) / 255f);
        } catch (IOException | IllegalArgumentException damaged) {
            throw new IllegalArgumentException("the mask's rows are damaged; remove them, and name a picture", damaged);
        }
    }
}
