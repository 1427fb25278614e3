package acutance.codec.png;

import acutance.codec.PngChunk;
import acutance.codec.RowPacker;
import acutance.parallel.Workers;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Compresses a PNG's rows on several threads. Each strip is deflated by itself and flushed to a byte boundary, so that
 * the strips join into one zlib stream. Their size depends on the picture alone, and so do the bytes.
 */
final class PngStrips {
    private static final int STRIP_BYTES = 1 << 17;
    /** Strips held in memory before they are written. */
    private static final int BATCH = 128;

    private static final int ADLER_MODULUS = 65521;

    private final RowPacker packer;
    private final int height;
    private final int stripRows;

    private record Strip(PngChunk chunk, int plainBytes, long adler) {}

    PngStrips(RowPacker packer, int height) {
        this.packer = packer;
        this.height = height;
        stripRows = Math.max(1, STRIP_BYTES / packer.rowBytes());
    }

    void writeTo(DataOutputStream out, Workers workers) throws IOException {
        new PngChunk("IDAT", new byte[] {0x78, 0x01}).writeTo(out);
        long adler = 1;
        for (int y = 0; y < height; y += BATCH * stripRows) {
            int top = y;
            Strip[] strips = new Strip[Math.min(BATCH, (height - top + stripRows - 1) / stripRows)];
            workers.forEach(strips.length, i -> strips[i] = compress(top + i * stripRows));
            for (Strip strip : strips) {
                strip.chunk.writeTo(out);
                adler = joined(adler, strip);
            }
        }
        // An empty final block, then the checksum.
        new PngChunk(
                        "IDAT",
                        ByteBuffer.allocate(6)
                                .putShort((short) 0x0300)
                                .putInt((int) adler)
                                .array())
                .writeTo(out);
    }

    private Strip compress(int top) {
        byte[] plain = filtered(top, Math.min(stripRows, height - top));
        Adler32 adler = new Adler32();
        adler.update(plain);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            // Searching for repeats takes most of deflate's time, and a photograph has none worth finding.
            if (!isRepetitive(plain)) {
                deflater.setStrategy(Deflater.HUFFMAN_ONLY);
            }
            byte[] packed = new byte[plain.length + plain.length / 4 + 256];
            // The first call only takes up the strategy.
            int length = deflater.deflate(packed);
            deflater.setInput(plain);
            length += deflater.deflate(packed, length, packed.length - length, Deflater.SYNC_FLUSH);
            return new Strip(new PngChunk("IDAT", Arrays.copyOf(packed, length)), plain.length, adler.getValue());
        } finally {
            deflater.end();
        }
    }

    /** Each row less the one above it: the cheapest filter that suits a photograph. */
    private byte[] filtered(int top, int rows) {
        int rowBytes = packer.rowBytes();
        byte[] plain = new byte[rows * (rowBytes + 1)];
        byte[] above = new byte[rowBytes];
        byte[] row = new byte[rowBytes];
        if (top > 0) {
            packer.pack(top - 1, above);
        }
        for (int y = 0; y < rows; y++) {
            packer.pack(top + y, row);
            subtractFrom(row, above);
            plain[y * (rowBytes + 1)] = PngFilters.UP;
            System.arraycopy(above, 0, plain, y * (rowBytes + 1) + 1, rowBytes);
            byte[] spare = above;
            above = row;
            row = spare;
        }
        return plain;
    }

    private static void subtractFrom(byte[] row, byte[] above) {
        for (int i = 0; i < row.length; i++) {
            above[i] = (byte) (row[i] - above[i]);
        }
    }

    /** Whether a quarter of some sampled places repeat the 12 bytes before them: whole pixels, in most layouts. */
    private static boolean isRepetitive(byte[] plain) {
        int balance = 0;
        for (int i = 12; i + 12 <= plain.length; i += 997) {
            balance += Arrays.equals(plain, i - 12, i, plain, i, i + 12) ? 3 : -1;
        }
        return balance >= 0;
    }

    /** Adler-32 is a, one plus the sum of the bytes, and b, the sum of every a on the way. */
    private static long joined(long before, Strip strip) {
        long carried = (before & 0xFFFF) + ADLER_MODULUS - 1;
        long a = (carried + (strip.adler & 0xFFFF)) % ADLER_MODULUS;
        long b = ((before >> 16) + (strip.adler >> 16) + carried * strip.plainBytes) % ADLER_MODULUS;
        return (b << 16) | a;
    }
}
