package acutance.codec.jpeg;

import acutance.image.Compression;

/** Reads a JPEG's quantisation tables and its frame header, to say how much the compression hid. */
final class Quantisation {
    /** The first coefficients in zigzag order: those that a blurred picture still has. */
    private static final int COARSE = 10;

    /** Each table's root-mean-square step over those. */
    private final double[] steps = new double[16];

    /** Brightness first: each component's table, and how many samples it has in a block. */
    private int[] tables = {};

    private int[] samples = {};

    /** A DQT segment: any number of tables, each a byte of precision and number, and 64 steps of 1 or 2 bytes. */
    void readTables(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end) {
            int size = (bytes[at] & 0xF0) == 0 ? 1 : 2;
            if (at + 1 + 64 * size > end) {
                return;
            }
            double sum = 0;
            for (int k = 1; k <= COARSE; k++) {
                int last = at + k * size;
                int step = (size == 2 ? (bytes[last - 1] & 0xFF) << 8 : 0) | (bytes[last] & 0xFF);
                sum += (double) step * step;
            }
            steps[bytes[at] & 0x0F] = Math.sqrt(sum / COARSE);
            at += 1 + 64 * size;
        }
    }

    /** A SOF segment: six bytes, and then each component's name, sampling factors and table. */
    void readFrame(byte[] bytes, int start, int end) {
        int count = Math.max(0, (end - start - 6) / 3);
        tables = new int[count];
        samples = new int[count];
        for (int c = 0; c < count; c++) {
            int factors = bytes[start + 7 + 3 * c];
            samples[c] = Math.max(1, ((factors >> 4) & 0x0F) * (factors & 0x0F));
            tables[c] = bytes[start + 8 + 3 * c] & 0x0F;
        }
    }

    Compression compression() {
        return tables.length == 0 ? Compression.NONE : new Compression(noise(0), noise(tables.length == 3 ? 1 : 0));
    }

    /** Rounding to a step leaves step / √12. An error that n pixels share hides as much as white noise √n times as high. */
    private double noise(int component) {
        return steps[tables[component]] / 255 * Math.sqrt(samples[0] / (12.0 * samples[component]));
    }
}
