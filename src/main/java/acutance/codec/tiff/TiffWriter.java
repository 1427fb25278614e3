package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COLOR_MAP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ICC_PROFILE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_RESOLUTION_UNIT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import acutance.codec.ColourTable;
import acutance.codec.Resolution;
import acutance.codec.RowPacker;
import acutance.codec.Scale;
import acutance.codec.StoredPicture;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.codec.metadata.PhotoData;
import acutance.image.Picture;
import acutance.parallel.Workers;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Writes an uncompressed big-endian TIFF: the header, the rows of every page, then the directories. The library writers want the whole
 * picture again as a BufferedImage, and an output that can seek.
 */
public final class TiffWriter {
    private static final int HEADER_BYTES = 8;
    private static final int STRIP_BYTES = 1 << 18;
    /** Offsets have 32 bits. The rest is room for the directory and a profile. */
    private static final long MAX_PIXEL_BYTES = 4_100_000_000L;

    /** A directory holds a tag once, so the first of two descriptions is put under the tag before, and renamed in the bytes. */
    private static final int TAG_EARLIER_DESCRIPTION = TAG_IMAGE_DESCRIPTION - 1;

    private final StoredPicture file;
    private final Picture picture;
    private final float[][] planes;
    private final int samples;
    private final int rowBytes;
    private final Ifd fields;

    private TiffWriter(StoredPicture file) {
        this.file = file;
        picture = file.picture();
        fields = file.tags().photo().exif().only(tag -> true);
        planes = RowPacker.planesOf(picture);
        Scale scale = file.scale();
        samples = scale != null && scale.blanks() ? picture.channels() : planes.length;
        rowBytes = picture.width() * samples * (file.depth() / 8);
    }

    /** Makes a page when it is to be written, so that only one need be in memory. */
    public interface Source {
        StoredPicture page(int index) throws IOException;
    }

    public static void write(StoredPicture file, OutputStream out, Workers workers) throws IOException {
        write(1, index -> file, out, workers);
    }

    /** Pages of one size and depth. Their rows follow on without a gap, as ImageJ expects. */
    public static void write(int count, Source pages, OutputStream stream, Workers workers) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        List<Ifd> directories = new ArrayList<>();
        long pageBytes = 0;
        boolean describedTwice = false;
        for (int index = 0; index < count; index++) {
            TiffWriter page = new TiffWriter(pages.page(index));
            long bytes = (long) page.rowBytes * page.picture.height();
            if (index == 0) {
                pageBytes = bytes;
                if (count * bytes > MAX_PIXEL_BYTES) {
                    throw new IllegalArgumentException(
                            "a TIFF holds at most 4 GB; " + (count == 1 ? "write a PNG" : "split the stack"));
                }
                out.writeBytes("MM\0*");
                out.writeInt((int) (HEADER_BYTES + count * bytes + count * bytes % 2));
                describedTwice = page.describeStack(count) > 1;
                page.describeTags();
            } else if (bytes != pageBytes) {
                throw new IllegalArgumentException("the stack's planes differ in size or depth; split it first");
            }
            page.writeRows(out, workers);
            page.describeSamples();
            page.describeResolution();
            page.describeStrips(HEADER_BYTES + index * bytes);
            directories.add(page.fields);
        }
        int padding = (int) (count * pageBytes % 2);
        out.write(new byte[padding]);
        long at = HEADER_BYTES + count * pageBytes + padding;
        for (int index = 0; index < count; index++) {
            byte[] directory = directories.get(index).bytesAt(at);
            at += directory.length;
            // After the count and the entries, a directory says where the next one is.
            ByteBuffer link = ByteBuffer.wrap(directory);
            link.putInt(2 + 12 * link.getShort(0), index + 1 < count ? (int) at : 0);
            for (int entry = 0; describedTwice && index == 0 && entry < link.getShort(0); entry++) {
                if (link.getShort(2 + 12 * entry) == TAG_EARLIER_DESCRIPTION) {
                    link.putShort(2 + 12 * entry, (short) TAG_IMAGE_DESCRIPTION);
                }
            }
            if (at >= 1L << 32) {
                throw new IllegalArgumentException("a TIFF holds at most 4 GB; split the stack");
            }
            out.write(directory);
        }
    }

    private void writeRows(OutputStream out, Workers workers) throws IOException {
        Scale scale = file.scale();
        RowPacker packer = new RowPacker(picture, file.depth());
        byte[] row = new byte[rowBytes];
        for (int y = 0; y < picture.height(); y++) {
            workers.checkCancelled();
            if (scale == null) {
                packer.pack(y, row);
            } else {
                packNumbers(y, scale, ByteBuffer.wrap(row));
            }
            out.write(row);
        }
    }

    private void packNumbers(int y, Scale scale, ByteBuffer row) {
        boolean floats = scale.kind() == Scale.Kind.FLOAT;
        float top = scale.greatestValue(file.depth());
        double opaque = floats ? 1 : Math.scalb(1.0, file.depth() - (scale.kind() == Scale.Kind.SIGNED ? 1 : 0)) - 1;
        for (int i = y * picture.width(); i < (y + 1) * picture.width(); i++) {
            boolean blank = samples < planes.length && planes[samples][i] == 0;
            for (int plane = 0; plane < samples; plane++) {
                float value = Math.max(0, Math.min(top, planes[plane][i]));
                double number = plane < picture.channels() ? scale.fromBox(value) : value * opaque;
                number = blank ? scale.noData() : number;
                if (floats) {
                    row.putFloat((float) number);
                } else {
                    for (int shift = file.depth() - 8; shift >= 0; shift -= 8) {
                        row.put((byte) (Math.round(Math.min(number, opaque)) >> shift));
                    }
                }
            }
        }
    }

    private void describeSamples() {
        Scale scale = file.scale();
        ColourTable table = picture.channels() == 1 ? file.tags().table() : null;
        boolean inverted = table != null ? table.whiteIsZero() : scale != null && scale.black() > scale.white();
        int grey = inverted ? TiffSamples.WHITE_IS_ZERO : 1;
        if (table != null && !table.map().isEmpty()) {
            ByteBuffer map = ByteBuffer.allocate(Short.BYTES * table.map().size());
            table.map().forEach(value -> map.putShort(value.shortValue()));
            fields.put(TAG_COLOR_MAP, new IfdField(IfdField.SHORT, map.array()));
            // Deeper numbers stay grey with a map beside them, as ImageJ writes them.
            grey = file.depth() == 8 && scale == null ? TiffSamples.PALETTE : grey;
        }
        if (scale != null && !Double.isNaN(scale.noData())) {
            fields.put(
                    TiffReader.TAG_NO_DATA, text(Double.toString(scale.noData()).getBytes(ISO_8859_1)));
        }
        fields.put(TAG_IMAGE_WIDTH, IfdField.ofLong(picture.width()));
        fields.put(TAG_IMAGE_LENGTH, IfdField.ofLong(picture.height()));
        fields.put(TAG_COMPRESSION, IfdField.ofShorts(1, 1));
        fields.put(TAG_PHOTOMETRIC_INTERPRETATION, IfdField.ofShorts(1, picture.channels() == 3 ? 2 : grey));
        fields.put(TAG_SAMPLES_PER_PIXEL, IfdField.ofShorts(1, samples));
        fields.put(TAG_BITS_PER_SAMPLE, IfdField.ofShorts(samples, file.depth()));
        if (scale != null) {
            fields.put(TAG_SAMPLE_FORMAT, IfdField.ofShorts(samples, scale.kind().sampleFormat));
        }
        if (samples > picture.channels()) {
            // Alpha that is not multiplied into the colour.
            fields.put(TAG_EXTRA_SAMPLES, IfdField.ofShorts(1, 2));
        }
    }

    private void describeStrips(long start) {
        int rows = Math.max(1, Math.min(picture.height(), STRIP_BYTES / rowBytes));
        int strips = (picture.height() + rows - 1) / rows;
        ByteBuffer offsets = ByteBuffer.allocate(4 * strips);
        ByteBuffer counts = ByteBuffer.allocate(4 * strips);
        for (int y = 0; y < picture.height(); y += rows) {
            offsets.putInt((int) (start + (long) y * rowBytes));
            counts.putInt(Math.min(rows, picture.height() - y) * rowBytes);
        }
        fields.put(TAG_ROWS_PER_STRIP, IfdField.ofLong(rows));
        fields.put(TAG_STRIP_OFFSETS, new IfdField(IfdField.LONG, offsets.array()));
        fields.put(TAG_STRIP_BYTE_COUNTS, new IfdField(IfdField.LONG, counts.array()));
    }

    /** Gives the number of descriptions. */
    private int describeStack(int pages) {
        if (!(file.tags().header() instanceof TiffHeader header)) {
            return 0;
        }
        Scale scale = file.scale();
        TiffHeader.Written written = new TiffHeader.Written(
                pages,
                picture.width(),
                picture.height(),
                samples,
                scale == null ? Scale.Kind.UNSIGNED : scale.kind(),
                file.depth());
        List<byte[]> descriptions = header.descriptions(written);
        for (int index = 0; index < descriptions.size(); index++) {
            fields.put(
                    index + 1 < descriptions.size() ? TAG_EARLIER_DESCRIPTION : TAG_IMAGE_DESCRIPTION,
                    text(descriptions.get(index)));
        }
        header.addFields(written, fields);
        return descriptions.size();
    }

    private static IfdField text(byte[] letters) {
        return new IfdField(IfdField.TEXT, Arrays.copyOf(letters, letters.length + 1));
    }

    /** In the unit that it came in: ImageJ takes the number as it stands, and the unit from its description. */
    private void describeResolution() {
        Resolution resolution = Objects.requireNonNullElse(file.tags().resolution(), new Resolution(1, 1, false));
        double unit = resolution.metric() ? Resolution.CENTIMETRES_PER_INCH : 1;
        fields.put(TAG_X_RESOLUTION, ratio(resolution.across() / unit));
        fields.put(TAG_Y_RESOLUTION, ratio(resolution.down() / unit));
        fields.put(TAG_RESOLUTION_UNIT, IfdField.ofShorts(1, resolution.metric() ? 3 : resolution.perInch() ? 2 : 1));
    }

    /** The last convergent of the continued fraction that fits, which is the very ratio that a TIFF gave. */
    private static IfdField ratio(double value) {
        double[] before = {1, 0};
        double[] best = {Math.min(Math.floor(value), 0xFFFFFFFFL), 1};
        for (double rest = value % 1; Math.abs(best[0] / best[1] - value) > 1e-14 * value; rest = 1 / rest % 1) {
            double term = Math.floor(1 / rest);
            double[] next = {term * best[0] + before[0], term * best[1] + before[1]};
            if (!(Math.max(next[0], next[1]) <= 0xFFFFFFFFL)) {
                break;
            }
            before = best;
            best = next;
        }
        return new IfdField(
                IfdField.RATIONAL,
                ByteBuffer.allocate(8)
                        .putInt((int) (long) best[0])
                        .putInt((int) (long) best[1])
                        .array());
    }

    private void describeTags() {
        byte[] profile = file.tags().profileFor(picture.channels());
        if (profile != null) {
            fields.put(TAG_ICC_PROFILE, new IfdField(IfdField.UNDEFINED, profile));
        }
        PhotoData photo = file.tags().photo();
        if (photo.xmp().length > 0) {
            fields.put(TiffFile.TAG_XMP, new IfdField(IfdField.BYTE, photo.xmp()));
        }
        if (photo.iptc().length > 0) {
            // Readers expect it as longs, whose bytes are not to be swapped.
            fields.put(
                    TiffFile.TAG_IPTC,
                    new IfdField(IfdField.LONG, Arrays.copyOf(photo.iptc(), (photo.iptc().length + 3) / 4 * 4)));
        }
    }
}
