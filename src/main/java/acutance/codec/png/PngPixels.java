package acutance.codec.png;

import acutance.image.Picture;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Turns a PNG's compressed data into float planes as it arrives, holding two rows of bytes at a time. */
final class PngPixels implements AutoCloseable {
    // The bits of a colour type.
    static final int COLOUR = 2;
    static final int ALPHA = 4;
    private static final int PALETTE = 1;

    // A pass is its first column and row, and its steps across and down.
    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    record Header(int width, int height, int depth, int colourType, boolean interlaced) {
        boolean has(int bit) {
            return (colourType & bit) != 0;
        }

        /** Stored samples a pixel. */
        int samples() {
            return has(PALETTE) ? 1 : (has(COLOUR) ? 3 : 1) + (has(ALPHA) ? 1 : 0);
        }

        boolean isValid() {
            boolean packed = depth == 1 || depth == 2 || depth == 4;
            return switch (colourType) {
                case 0 -> packed || depth == 8 || depth == 16;
                case COLOUR | PALETTE -> packed || depth == 8;
                case COLOUR, ALPHA, COLOUR | ALPHA -> depth == 8 || depth == 16;
                default -> false;
            };
        }
    }

    private final Header header;
    private final int[][] passes;
    private final int channels;
    /** The colour planes, then alpha if there is any. */
    private final float[][] planes;
    /** For each plane that is looked up, the value of every possible sample. */
    private final float[][] tables;
    /** The samples of the one colour that is transparent. */
    private final int @Nullable [] key;
    /** Bytes a pixel, at least 1. A row's filter byte is at index {@code pad - 1}, with zeros before it. */
    private final int pad;

    private final Inflater inflater = new Inflater();
    private byte[] row = {};
    private byte[] above = {};
    private int filled;
    private int pass = -1;
    private int y;

    PngPixels(Header header, byte[] palette, byte @Nullable [] transparency) throws DataFormatException {
        this.header = header;
        passes = header.interlaced ? ADAM7 : ONE_PASS;
        pad = Math.max(1, header.samples() * header.depth / 8);
        if (header.has(PALETTE)) {
            channels = isGrey(palette) ? 1 : 3;
            tables = paletteTables(palette, channels, transparency);
            key = null;
        } else {
            channels = header.has(COLOUR) ? 3 : 1;
            tables = new float[header.samples()][];
            Arrays.fill(tables, ramp(header.depth));
            key = transparency == null || header.has(ALPHA) ? null : keyOf(transparency, header);
        }
        planes = new float[tables.length + (key == null ? 0 : 1)][header.width * header.height];
        nextPass();
    }

    void accept(byte[] compressed, int length) throws DataFormatException {
        inflater.setInput(compressed, 0, length);
        while (!isComplete()) {
            int count = inflater.inflate(row, filled, row.length - filled);
            if (count == 0) {
                return;
            }
            filled += count;
            if (filled == row.length) {
                finishRow();
            }
        }
    }

    boolean isComplete() {
        return pass == passes.length;
    }

    Picture picture() {
        return new Picture(header.width, header.height, Arrays.copyOf(planes, channels))
                .withAlpha(planes.length > channels ? planes[channels] : null);
    }

    @Override
    public void close() {
        inflater.end();
    }

    private void nextPass() {
        do {
            pass++;
        } while (!isComplete() && (passes[pass][0] >= header.width || passes[pass][1] >= header.height));
        if (!isComplete()) {
            y = passes[pass][1];
            row = new byte[pad + (columns() * header.samples() * header.depth + 7) / 8];
            above = new byte[row.length];
            filled = pad - 1;
        }
    }

    private int columns() {
        return (header.width - passes[pass][0] + passes[pass][2] - 1) / passes[pass][2];
    }

    private void finishRow() throws DataFormatException {
        int filter = row[pad - 1];
        row[pad - 1] = 0;
        PngFilters.undo(filter, row, above, pad);
        for (int plane = 0; plane < tables.length; plane++) {
            lookUp(planes[plane], tables[plane], header.has(PALETTE) ? 0 : plane);
        }
        if (key != null) {
            markKey(planes[channels], key);
        }
        byte[] spare = above;
        above = row;
        row = spare;
        filled = pad - 1;
        y += passes[pass][3];
        if (y >= header.height) {
            nextPass();
        }
    }

    private void lookUp(float[] plane, float[] table, int firstSample) {
        int start = y * header.width + passes[pass][0];
        int step = passes[pass][2];
        int samples = header.samples();
        int columns = columns();
        byte[] bytes = row;
        if (header.depth == 8) {
            int first = pad + firstSample;
            for (int x = 0; x < columns; x++) {
                plane[start + x * step] = table[bytes[first + x * samples] & 0xFF];
            }
        } else {
            for (int x = 0; x < columns; x++) {
                plane[start + x * step] = table[sample(firstSample + x * samples)];
            }
        }
    }

    private void markKey(float[] alpha, int[] clear) {
        for (int x = 0, columns = columns(); x < columns; x++) {
            boolean same = true;
            for (int channel = 0; channel < channels; channel++) {
                same &= sample(x * channels + channel) == clear[channel];
            }
            alpha[y * header.width + passes[pass][0] + x * passes[pass][2]] = same ? 0 : 1;
        }
    }

    private int sample(int index) {
        int depth = header.depth;
        if (depth == 16) {
            return ((row[pad + 2 * index] & 0xFF) << 8) | (row[pad + 2 * index + 1] & 0xFF);
        }
        int bit = index * depth;
        return (row[pad + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }

    private static float[] ramp(int depth) {
        float[] values = new float[1 << depth];
        for (int i = 0; i < values.length; i++) {
            values[i] = i / (values.length - 1f);
        }
        return values;
    }

    private static int @Nullable [] keyOf(byte[] transparency, Header header) {
        int[] key = new int[header.samples()];
        if (transparency.length != 2 * key.length) {
            return null;
        }
        for (int i = 0; i < key.length; i++) {
            key[i] = ((transparency[2 * i] << 8) | (transparency[2 * i + 1] & 0xFF)) & ((1 << header.depth) - 1);
        }
        return key;
    }

    private static boolean isGrey(byte[] palette) {
        for (int i = 0; i + 2 < palette.length; i += 3) {
            if (palette[i] != palette[i + 1] || palette[i] != palette[i + 2]) {
                return false;
            }
        }
        return true;
    }

    private static float[][] paletteTables(byte[] palette, int channels, byte @Nullable [] transparency)
            throws DataFormatException {
        if (palette.length < 3) {
            throw new DataFormatException("its palette is missing");
        }
        float[][] tables = new float[channels + (transparency == null ? 0 : 1)][256];
        for (int index = 0; index < 256; index++) {
            for (int channel = 0; channel < channels && index < palette.length / 3; channel++) {
                tables[channel][index] = (palette[3 * index + channel] & 0xFF) / 255f;
            }
            if (transparency != null) {
                tables[channels][index] = index < transparency.length ? (transparency[index] & 0xFF) / 255f : 1;
            }
        }
        return tables;
    }
}
