package acutance.codec.fits;

import acutance.codec.Damage;
import acutance.codec.Header;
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
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.image.compression.hdu.CompressedImageHDU;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsInputStream;

/** Reads the first image of a FITS file, plain, tile-compressed or gzipped. A cube of three planes is colour. */
public final class FitsReader {
    private final nom.tam.fits.Header header;
    private final String cards;
    private final int width;
    private final int height;

    /** The rows of all planes, each an array of the stored type. */
    private final List<Object> rows = new ArrayList<>();

    private FitsReader(nom.tam.fits.Header primary, nom.tam.fits.Header header, Object numbers) {
        this.header = header;
        cards = Cards.text(primary, header);
        width = header.getIntValue("NAXIS1");
        height = header.getIntValue("NAXIS2");
        addRows(numbers);
    }

    private void addRows(Object array) {
        if (array instanceof Object[] parts) {
            Stream.of(parts).forEach(this::addRows);
        } else {
            rows.add(array);
        }
    }

    public static FitsReader open(Path file, SizeLimit limit) throws IOException {
        Cards.quieten();
        try (FitsInputStream in = new FitsInputStream(bytes(file));
                Fits fits = new Fits(bytes(file))) {
            int index = 0;
            nom.tam.fits.Header primary = nom.tam.fits.Header.readHeader(in);
            for (nom.tam.fits.Header next = primary; next != null; next = nom.tam.fits.Header.readHeader(in)) {
                String prefix = next.getBooleanValue("ZIMAGE") ? "Z" : "";
                if (next.getIntValue(prefix + "NAXIS") >= 2
                        && (!prefix.isEmpty()
                                || "IMAGE"
                                        .equals(next.getStringValue("XTENSION", "IMAGE")
                                                .strip()))) {
                    check(file, next, prefix, limit);
                    BasicHDU<?> unit = fits.getHDU(index);
                    return unit instanceof CompressedImageHDU tiles
                            ? new FitsReader(primary, tiles.getImageHeader(), new CompressedTiles(tiles).rows())
                            : new FitsReader(primary, unit.getHeader(), unit.getKernel());
                }
                in.skipAllBytes(next.getDataSize());
                index++;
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
    private static void check(Path file, nom.tam.fits.Header header, String prefix, SizeLimit limit)
            throws IOException {
        long width = header.getLongValue(prefix + "NAXIS1");
        long height = header.getLongValue(prefix + "NAXIS2");
        limit.check(file, width, height);
        double planes = IntStream.rangeClosed(3, Math.min(999, header.getIntValue(prefix + "NAXIS")))
                .mapToDouble(axis -> header.getLongValue(prefix + "NAXIS" + axis))
                .reduce(1, (a, b) -> a * b);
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
        if (header.getDataSize() - 2880 > Files.size(file) * (isGzipped(file) ? 1032 : 1)) {
            throw Damage.cutOff(file);
        }
    }

    /** 1 for a grey or a colour picture. */
    public int planes() {
        return isColour() ? 1 : rows.size() / height;
    }

    private boolean isColour() {
        return rows.size() == 3 * height;
    }

    /** Upright, with the header's cards in its tags. */
    public StoredPicture plane(int index) {
        int channels = isColour() ? 3 : 1;
        int bits = header.getIntValue("BITPIX");
        double zero = header.getDoubleValue("BZERO", 0);
        double factor = header.getDoubleValue("BSCALE", 1);
        double blank = bits > 0 && header.containsKey("BLANK") ? (double) header.getLongValue("BLANK") : Double.NaN;
        boolean topDown = Cards.isTopDown(cards);
        boolean blanks = false;
        double[][] numbers = new double[channels][width * height];
        for (int row = 0; row < channels * height; row++) {
            double[] stored = (double[]) ArrayFuncs.convertArray(rows.get(index * height + row), double.class);
            int at = (topDown ? row % height : height - 1 - row % height) * width;
            for (int x = 0; x < width; x++) {
                double number = bits == 8 && stored[x] < 0 ? stored[x] + 256 : stored[x];
                blanks |= number == blank || Double.isNaN(number);
                numbers[row / height][at + x] = number == blank ? Double.NaN : zero + factor * number;
            }
        }
        Tags tags = Tags.NONE.withHeader(new Header(Header.Kind.FITS, cards, planes()));
        List<String> notes = planes() > 1 ? List.of("first of " + planes() + " planes") : List.of();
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
