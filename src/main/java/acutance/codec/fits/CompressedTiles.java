package acutance.codec.fits;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Header;
import nom.tam.fits.compression.algorithm.api.ICompressor;
import nom.tam.fits.compression.algorithm.hcompress.HCompressor;
import nom.tam.fits.compression.algorithm.hcompress.HCompressorOption;
import nom.tam.fits.compression.algorithm.plio.PLIOCompress;
import nom.tam.fits.compression.algorithm.quant.RandomSequence;
import nom.tam.fits.compression.algorithm.rice.RiceCompressOption;
import nom.tam.fits.compression.algorithm.rice.RiceCompressor;
import nom.tam.util.ArrayFuncs;

/**
 * A tile-compressed image: section 10 of the FITS standard 4.0. The library's coders unpack each tile. The rest is done
 * here, since its own {@code asImageHDU} turns NaN into a number, adds half a step to floats that are not dithered, and
 * fails on gzipped floats.
 */
final class CompressedTiles {
    /** Under the second kind of dither, this stands for exactly 0. */
    private static final int EXACT_ZERO = -2147483646;

    private final BinaryTableHDU table;
    private final Header header;
    private final int bits;
    private final boolean quantised;
    private final int[] size;
    private final int[] tileSize;

    CompressedTiles(BinaryTableHDU table) {
        this.table = table;
        header = table.getHeader();
        bits = header.getIntValue("ZBITPIX");
        quantised = bits < 0 && (table.findColumn("ZSCALE") >= 0 || header.containsKey("ZSCALE"));
        size = IntStream.rangeClosed(1, header.getIntValue("ZNAXIS"))
                .map(axis -> header.getIntValue("ZNAXIS" + axis))
                .toArray();
        tileSize = IntStream.range(0, size.length)
                .map(axis -> header.getIntValue("ZTILE" + (axis + 1), axis == 0 ? size[0] : 1))
                .toArray();
    }

    /** The rows of all planes, with NaN for a blank, before BZERO and BSCALE. */
    double[][] rows() throws IOException {
        int[] corner = new int[size.length];
        double[][] rows = new double[Arrays.stream(size).skip(1).reduce(1, Math::multiplyExact)][size[0]];
        for (int tile = 0; corner[size.length - 1] < size[size.length - 1]; tile++) {
            int[] sides = IntStream.range(0, size.length)
                    .map(axis -> Math.min(tileSize[axis], size[axis] - corner[axis]))
                    .toArray();
            double[] numbers = numbers(tile, sides[0], Arrays.stream(sides).reduce(1, Math::multiplyExact));
            for (int line = 0; line < numbers.length / sides[0]; line++) {
                System.arraycopy(numbers, line * sides[0], rows[rowOf(line, corner, sides)], corner[0], sides[0]);
            }
            corner[0] += tileSize[0];
            for (int axis = 0; axis < size.length - 1 && corner[axis] >= size[axis]; axis++) {
                corner[axis] = 0;
                corner[axis + 1] += tileSize[axis + 1];
            }
        }
        return rows;
    }

    private int rowOf(int line, int[] corner, int[] sides) {
        int row = 0;
        int rest = line;
        int stride = 1;
        for (int axis = 1; axis < size.length; axis++) {
            row += (corner[axis] + rest % sides[axis]) * stride;
            rest /= sides[axis];
            stride *= size[axis];
        }
        return row;
    }

    private double[] numbers(int tile, int width, int count) throws IOException {
        byte[] packed = bytes(tile, "COMPRESSED_DATA");
        if (packed.length == 0) {
            // A tile that could not be quantised is kept exactly.
            return table.findColumn("GZIP_COMPRESSED_DATA") >= 0
                    ? plain(gunzip(bytes(tile, "GZIP_COMPRESSED_DATA"), count), count, false, bits < 0)
                    : (double[]) ArrayFuncs.convertArray(cell(tile, "UNCOMPRESSED_DATA"), double.class);
        }
        String method = header.getStringValue("ZCMPTYPE", "").strip();
        boolean floats = bits < 0 && !quantised;
        double[] numbers =
                switch (method) {
                    case "NOCOMPRESS" -> plain(packed, count, false, floats);
                    case "GZIP_1", "GZIP_2" -> plain(gunzip(packed, count), count, method.endsWith("2"), floats);
                    default -> decoded(method, packed, width, count);
                };
        double blank = floats ? Double.NaN : number(tile, "ZBLANK", Double.NaN);
        Arrays.setAll(numbers, i -> numbers[i] == blank ? Double.NaN : numbers[i]);
        if (quantised) {
            dequantise(tile, numbers);
        }
        return numbers;
    }

    private double[] decoded(String method, byte[] packed, int width, int count) throws IOException {
        ICompressor<IntBuffer> coder =
                switch (method) {
                    case "RICE_1", "RICE_ONE" ->
                        new RiceCompressor.IntRiceCompressor(new RiceCompressOption()
                                .setBlockSize(parameter("BLOCKSIZE", 32))
                                .setBytePix(parameter("BYTEPIX", 4)));
                    case "HCOMPRESS_1" ->
                        new HCompressor.IntHCompressor(
                                new HCompressorOption().setTileWidth(width).setTileHeight(count / width));
                    case "PLIO_1" -> new PLIOCompress.IntPLIOCompressor();
                    default -> throw new IOException("unknown compression " + method);
                };
        int[] whole = new int[count];
        coder.decompress(ByteBuffer.wrap(packed), IntBuffer.wrap(whole));
        // PLIO has no negative numbers, so it holds unsigned ones as they are, whatever BZERO says.
        int offset = method.equals("PLIO_1") && header.getDoubleValue("BZERO", 0) == 32768 ? 32768 : 0;
        return Arrays.stream(whole)
                .mapToDouble(value -> bits == 8 ? value & 0xff : bits == 16 ? (short) (value - offset) : value)
                .toArray();
    }

    /** @param shuffled whether the first bytes of all numbers come first, and then the second */
    private static double[] plain(byte[] bytes, int count, boolean shuffled, boolean floats) throws IOException {
        int each = bytes.length / count;
        if (each * count != bytes.length || Integer.bitCount(each) != 1) {
            throw new IOException("a tile has the wrong size");
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            long raw = bytes[shuffled ? i : i * each];
            for (int k = 1; k < each; k++) {
                raw = raw << 8 | (bytes[shuffled ? k * count + i : i * each + k] & 0xff);
            }
            numbers[i] = !floats
                    ? (double) (each == 1 ? raw & 0xff : raw)
                    : each == 4 ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
        }
        return numbers;
    }

    private static byte[] gunzip(byte[] packed, int count) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes((int) Math.min(Integer.MAX_VALUE, (long) Long.BYTES * count));
        }
    }

    /** The writer added a known series of random numbers before it rounded. Each tile starts at its own place in it. */
    private void dequantise(int tile, double[] numbers) {
        String dither = header.getStringValue("ZQUANTIZ", "").strip();
        boolean dithered = dither.startsWith("SUBTRACTIVE_DITHER");
        double scale = number(tile, "ZSCALE", 1);
        double zero = number(tile, "ZZERO", 0);
        int seed = tile + header.getIntValue("ZDITHER0", 1) - 1;
        int next = RandomSequence.length();
        for (int i = 0; i < numbers.length; i++, next++) {
            if (next == RandomSequence.length()) {
                next = (int) (500 * RandomSequence.get(Math.floorMod(seed++, RandomSequence.length())));
            }
            numbers[i] = numbers[i] == EXACT_ZERO && dither.endsWith("2")
                    ? 0
                    : zero + scale * (numbers[i] + (dithered ? 0.5 - RandomSequence.get(next) : 0));
        }
    }

    private int parameter(String name, int otherwise) {
        for (int i = 1; header.containsKey("ZNAME" + i); i++) {
            if (name.equalsIgnoreCase(header.getStringValue("ZNAME" + i, "").strip())) {
                return header.getIntValue("ZVAL" + i);
            }
        }
        return otherwise;
    }

    /** From the tile's row, or else from the header. */
    private double number(int tile, String name, double otherwise) {
        int column = table.findColumn(name);
        return column >= 0 ? table.getData().getDouble(tile, column) : header.getDoubleValue(name, otherwise);
    }

    private Object cell(int tile, String column) {
        return table.getElement(tile, table.findColumn(column));
    }

    private byte[] bytes(int tile, String column) {
        Object cell = cell(tile, column);
        if (cell instanceof short[] words) {
            ByteBuffer bytes = ByteBuffer.allocate(2 * words.length);
            bytes.asShortBuffer().put(words);
            return bytes.array();
        }
        return (byte[]) cell;
    }
}
