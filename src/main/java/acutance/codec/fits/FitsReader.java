package acutance.codec.fits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Damage;
import acutance.codec.NumberRaster;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Picture;
import acutance.text.FileProblem;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferDouble;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.image.compression.hdu.CompressedImageHDU;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsInputStream;

/** Reads the first image of a FITS file, plain, tile-compressed or gzipped. The file's other units are named in a note. */
public final class FitsReader {
    /** The tables of a distortion are a few kilobytes. */
    private static final int MOST_TABLE_BYTES = 64 << 20;

    private static final int MOST_NAMED = 8;

    private final nom.tam.fits.Header header;
    private final FitsHeader carried;
    private final List<String> notes;
    private final boolean colour;
    private final int width;
    private final int height;
    private final int bits;

    /** The stored number that stands for none; NaN if there is no such card. */
    private final double blank;

    /** Whether any plane of integers has such a pixel. All planes must be read as one kind of number. */
    private final boolean blanks;

    /** The rows of all planes, each an array of the stored type. */
    private final List<Object> rows = new ArrayList<>();

    private FitsReader(
            nom.tam.fits.Header header, Object numbers, FitsHeader carried, boolean colour, List<String> notes) {
        this.header = header;
        this.carried = carried;
        this.colour = colour;
        this.notes = notes;
        width = header.getIntValue("NAXIS1");
        height = header.getIntValue("NAXIS2");
        bits = header.getIntValue("BITPIX");
        blank = bits > 0 && header.containsKey("BLANK") ? (double) header.getLongValue("BLANK") : Double.NaN;
        addRows(numbers);
        blanks = bits > 0
                && (!Double.isNaN(blank) || rows.get(0) instanceof double[])
                && IntStream.range(0, rows.size())
                        .anyMatch(row -> Arrays.stream(stored(row)).anyMatch(Double::isNaN));
    }

    private void addRows(Object array) {
        if (array instanceof Object[] parts) {
            Stream.of(parts).forEach(this::addRows);
        } else {
            rows.add(array);
        }
    }

    public static FitsReader open(Path file, SizeLimit limit) throws IOException {
        try (FitsInputStream in = new FitsInputStream(bytes(file));
                Fits fits = new Fits(bytes(file))) {
            int index = 0;
            List<Card> primary = List.of();
            List<String> others = new ArrayList<>();
            for (Hdu unit = Hdu.read(in); unit != null; unit = Hdu.read(in), index++) {
                if (unit.isImage()) {
                    check(file, unit, limit);
                    List<Card> cards = FitsHeader.carried(primary, unit.cards(), unit.isCompressed());
                    return read(file, fits.getHDU(index), unit, cards, rest(in, unit, index, cards, others));
                }
                primary = index == 0 ? unit.cards() : primary;
                if (unit.values().getDataSize() > 0) {
                    others.add(unit.name(index));
                }
                in.skipAllBytes(unit.values().getDataSize());
            }
        } catch (FileProblem problem) {
            throw problem;
        } catch (RuntimeException | IOException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof EOFException) {
                    throw Damage.cutOff(file);
                }
            }
            throw new FileProblem(file, "this FITS file is damaged; copy or download it again", failure);
        }
        throw new FileProblem(file, "this FITS file holds no image; use one that does, not a table or a spectrum");
    }

    /** The units besides the image: the tables that go with it, and a note on the others. */
    private record Rest(List<byte[]> tables, List<String> notes) {}

    private static Rest rest(FitsInputStream in, Hdu image, int position, List<Card> cards, List<String> earlier) {
        List<byte[]> tables = new ArrayList<>();
        List<String> others = new ArrayList<>(earlier);
        List<String> notes = new ArrayList<>();
        int images = 1;
        long room = MOST_TABLE_BYTES;
        try {
            in.skipNBytes(image.values().getDataSize());
            int index = position + 1;
            for (Hdu unit = Hdu.read(in); unit != null; unit = Hdu.read(in), index++) {
                long size = unit.values().getDataSize();
                if (unit.isNeededBy(cards) && size <= room) {
                    byte[] head = unit.text().getBytes(ISO_8859_1);
                    byte[] whole = Arrays.copyOf(head, head.length + (int) size);
                    in.readFully(whole, head.length, (int) size);
                    tables.add(whole);
                    room -= whole.length;
                } else {
                    images += unit.isImage() ? 1 : 0;
                    others.add(unit.name(index));
                    in.skipNBytes(size);
                }
            }
        } catch (IOException | RuntimeException damaged) {
            // The image may be whole, and many writers leave off its padding.
            if (image.values().getBooleanValue("EXTEND") || position > 0) {
                notes.add("it is damaged or cut off after its first image");
            }
        }
        if (!others.isEmpty()) {
            notes.add((images > 1 ? "first of " + images + " images; " : "") + "extensions left out: "
                    + String.join(", ", others.subList(0, Math.min(MOST_NAMED, others.size())))
                    + (others.size() > MOST_NAMED ? " and " + (others.size() - MOST_NAMED) + " more" : ""));
        }
        return new Rest(tables, notes);
    }

    private static FitsReader read(Path file, BasicHDU<?> data, Hdu unit, List<Card> cards, Rest rest)
            throws IOException {
        List<Integer> axes = unit.axes().stream().skip(2).map(Math::toIntExact).toList();
        boolean colour = FitsHeader.isColour(cards, axes);
        FitsHeader carried = new FitsHeader(cards, colour ? List.of() : axes, rest.tables, 0, 1);
        if (!colour && carried.pattern().length() > 4) {
            throw new FileProblem(file, "its mosaic is X-Trans or another of over 2 x 2 pixels; debayer it first");
        }
        return data instanceof CompressedImageHDU tiles
                ? new FitsReader(tiles.getImageHeader(), new CompressedTiles(tiles).rows(), carried, colour, rest.notes)
                : new FitsReader(data.getHeader(), data.getKernel(), carried, colour, rest.notes);
    }

    private static InputStream bytes(Path file) throws IOException {
        boolean gzipped = isGzipped(file);
        InputStream plain = Files.newInputStream(file);
        return new BufferedInputStream(gzipped ? new GZIPInputStream(plain) : plain);
    }

    private static boolean isGzipped(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 0x1f;
        }
    }

    /** From the header alone. The whole of a cube is read, so the limit is for all of it. */
    private static void check(Path file, Hdu unit, SizeLimit limit) throws IOException {
        long width = unit.axes().get(0);
        long height = unit.axes().get(1);
        limit.check(file, width, height);
        double planes =
                unit.axes().stream().skip(2).mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
        if (planes < 1) {
            throw Damage.damaged(file, "its header gives no size");
        }
        if (planes * width * height > 3.0 * SizeLimit.PICTURE.pixels()) {
            throw new FileProblem(
                    file,
                    "this cube is over the limit of " + 3 * SizeLimit.PICTURE.pixels() / 1_000_000
                            + " million values; split it first");
        }
        // Deflate shrinks by 1,032 times at most.
        if (unit.values().getDataSize() - Hdu.BLOCK > Files.size(file) * (isGzipped(file) ? 1032 : 1)) {
            throw Damage.cutOff(file);
        }
    }

    /** 1 for a grey or a colour picture. */
    public int planes() {
        return carried.planes();
    }

    /** The first plane, with a note if there are more. */
    public StoredPicture firstPlane() {
        return planes() > 1 ? plane(0).withNote("first of " + planes() + " planes") : plane(0);
    }

    /** With NaN for a blank, before BZERO and BSCALE. */
    private double[] stored(int row) {
        double[] stored = ((double[]) ArrayFuncs.convertArray(rows.get(row), double.class)).clone();
        for (int x = 0; x < width; x++) {
            double number = bits == 8 && stored[x] < 0 ? stored[x] + 256 : stored[x];
            stored[x] = number == blank ? Double.NaN : number;
        }
        return stored;
    }

    /** Upright, with the header's cards in its tags. */
    public StoredPicture plane(int index) {
        int channels = colour ? 3 : 1;
        double zero = header.getDoubleValue("BZERO", 0);
        double factor = header.getDoubleValue("BSCALE", 1);
        boolean topDown = carried.isTopDown();
        double[][] numbers = new double[channels][width * height];
        for (int row = 0; row < channels * height; row++) {
            double[] stored = stored(index * height + row);
            int at = (topDown ? row % height : height - 1 - row % height) * width;
            for (int x = 0; x < width; x++) {
                numbers[row / height][at + x] = zero + factor * stored[x];
            }
        }
        Tags tags = Tags.NONE.withHeader(carried);
        boolean whole = bits > 0 && factor == 1 && !blanks;
        if (whole && ((bits == 8 && zero == 0) || (bits == 16 && zero == 32768))) {
            return new StoredPicture(unsigned(numbers, bits), bits, tags, null, notes);
        }
        boolean signed = whole && zero == 0 && bits <= 32;
        Raster raster = Raster.createRaster(
                new BandedSampleModel(DataBuffer.TYPE_DOUBLE, width, height, channels),
                new DataBufferDouble(numbers, width * height),
                null);
        return new NumberRaster(
                        raster,
                        signed ? Scale.Kind.SIGNED : Scale.Kind.FLOAT,
                        signed ? bits : Math.max(32, Math.abs(bits)),
                        channels,
                        -1,
                        false)
                .toStored(false, tags, notes);
    }

    private Picture unsigned(double[][] numbers, int bits) {
        float[][] planes = new float[numbers.length][width * height];
        for (int c = 0; c < planes.length; c++) {
            for (int i = 0; i < planes[c].length; i++) {
                planes[c][i] = (float) (numbers[c][i] / ((1 << bits) - 1));
            }
        }
        return new Picture(width, height, planes);
    }
}
