package acutance.codec.fits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Scale;
import acutance.codec.StoredPicture;
import acutance.image.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes an image or a cube, in the numbers that it came in, or in 32-bit floats where those could not hold it. The library's writer
 * would reword the cards.
 */
public final class FitsWriter {
    private static final int FLOATS = -32;

    private final FitsHeader header;

    /** BITPIX. */
    private final int bits;

    /** What is taken off an unsigned number to store it as a signed one. */
    private final int offset;

    private FitsWriter(List<StoredPicture> planes) {
        StoredPicture first = planes.get(0);
        header = first.tags().header() instanceof FitsHeader own ? own : FitsHeader.NONE;
        Scale scale = first.scale();
        boolean floats = planes.stream().anyMatch(FitsWriter::outgrewIntegers)
                || (scale != null && (scale.kind() != Scale.Kind.SIGNED || first.depth() == 8));
        bits = floats ? FLOATS : first.depth();
        offset = scale == null && bits == 16 ? 32768 : 0;
    }

    /** Whether it came as integers, and is now too bright for them, or has pixels that hold no number. */
    public static boolean outgrewIntegers(StoredPicture file) {
        Scale scale = file.scale();
        return (scale == null || scale.kind() != Scale.Kind.FLOAT)
                && (file.isTooBright() || (file.picture().alpha() != null && !isMarked(scale)));
    }

    /** Whether the file has a number of its own for no data. */
    private static boolean isMarked(@Nullable Scale scale) {
        return scale != null && !Double.isNaN(scale.noData());
    }

    /** The header is that of the first plane, and gains {@code history}. */
    public static void write(List<StoredPicture> planes, String history, OutputStream out) throws IOException {
        FitsWriter writer = new FitsWriter(planes);
        byte[] cards = writer.cards(planes, history).getBytes(ISO_8859_1);
        out.write(cards);
        out.write(" ".repeat(padding(cards.length)).getBytes(ISO_8859_1));
        long bytes = 0;
        for (StoredPicture plane : planes) {
            int height = plane.picture().height();
            for (int row = 0; row < plane.picture().channels() * height; row++) {
                int y = writer.header.isTopDown() ? row % height : height - 1 - row % height;
                byte[] numbers = writer.row(plane, row / height, y);
                out.write(numbers);
                bytes += numbers.length;
            }
        }
        out.write(new byte[padding(bytes)]);
        for (byte[] table : writer.header.tables()) {
            out.write(table);
        }
    }

    private static int padding(long bytes) {
        return Math.floorMod(-bytes, Hdu.BLOCK);
    }

    private String cards(List<StoredPicture> planes, String history) {
        Picture picture = planes.get(0).picture();
        List<Integer> axes = new ArrayList<>(List.of(picture.width(), picture.height()));
        axes.addAll(
                picture.channels() == 3 ? List.of(3) : planes.size() == header.planes() ? header.axes() : List.of());
        List<Card> cards = new ArrayList<>(
                List.of(Card.of("SIMPLE", "T"), Card.of("BITPIX", bits), Card.of("NAXIS", axes.size())));
        for (int axis = 0; axis < axes.size(); axis++) {
            cards.add(Card.of("NAXIS" + (axis + 1), axes.get(axis)));
        }
        cards.add(Card.of("EXTEND", "T"));
        if (bits != FLOATS && (offset != 0 || header.zero() != 0 || header.step() != 1)) {
            cards.add(Card.of("BZERO", exact(header.zero() + header.step() * offset)));
            cards.add(Card.of("BSCALE", exact(header.step())));
        }
        planes.stream()
                .map(StoredPicture::scale)
                .filter(scale -> bits != FLOATS && isMarked(scale))
                .findFirst()
                .ifPresent(scale -> cards.add(Card.of("BLANK", Math.round(scale.noData()))));
        cards.addAll(header.cards());
        cards.addAll(Card.history(history));
        return cards.stream().map(Card::image).collect(Collectors.joining()) + Card.padded("END");
    }

    private static String exact(double number) {
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }

    private byte[] row(StoredPicture file, int channel, int y) {
        Picture picture = file.picture();
        Scale scale = file.scale();
        float[] alpha = picture.alpha();
        float[] values = picture.plane(channel);
        ByteBuffer row = ByteBuffer.allocate(picture.width() * Math.abs(bits) / 8);
        for (int at = y * picture.width(); row.hasRemaining(); at++) {
            float value = Math.max(0, values[at]);
            double number = scale == null ? (double) value * ((1 << file.depth()) - 1) : scale.fromBox(value);
            if (alpha != null && alpha[at] == 0) {
                number = scale == null ? Double.NaN : scale.noData();
            }
            long whole = Math.round(number) - offset;
            switch (bits) {
                case FLOATS -> row.putFloat((float) (header.zero() + header.step() * number));
                case 8 -> row.put((byte) whole);
                case 16 -> row.putShort((short) whole);
                default -> row.putInt((int) Math.min(Integer.MAX_VALUE, whole));
            }
        }
        return row.array();
    }
}
