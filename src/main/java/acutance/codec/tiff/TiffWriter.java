package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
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

import acutance.codec.Header;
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

/**
 * Writes an uncompressed big-endian TIFF: the header, the rows of every page, then the directories. The library writers want the whole
 * picture again as a BufferedImage, and an output that can seek.
 */
public final class TiffWriter {
    private static final int HEADER_BYTES = 8;
    private static final int STRIP_BYTES = 1 << 18;
    /** Offsets have 32 bits. The rest is room for the directory and a profile. */
    private static final long MAX_PIXEL_BYTES = 4_100_000_000L;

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
                page.describeTags(count);
            } else if (bytes != pageBytes) {
                throw new IllegalArgumentException("the stack's planes differ in size or depth; split it first");
            }
            page.writeRows(out, workers);
            page.describeSamples();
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
                if (floats) {
                    row.putFloat(blank ? Float.NaN : (float) number);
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
        int grey = scale != null && scale.black() > scale.white() ? 0 : 1;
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

    private void describeTags(int pages) {
        Header header = file.tags().header();
        String description = header == null ? "" : header.descriptionFor(pages, file.depth());
        if (!description.isEmpty()) {
            fields.put(TAG_IMAGE_DESCRIPTION, new IfdField(IfdField.TEXT, (description + "\0").getBytes(ISO_8859_1)));
        }
        Resolution resolution = file.tags().resolution();
        fields.put(TAG_X_RESOLUTION, IfdField.ofRatio(resolution == null ? 1 : resolution.across()));
        fields.put(TAG_Y_RESOLUTION, IfdField.ofRatio(resolution == null ? 1 : resolution.down()));
        fields.put(TAG_RESOLUTION_UNIT, IfdField.ofShorts(1, resolution != null && resolution.perInch() ? 2 : 1));
        byte[] profile = file.tags().profileFor(picture.channels());
        if (profile != null) {
            fields.put(TAG_ICC_PROFILE, new IfdField(IfdField.UNDEFINED, profile));
        }
        PhotoData photo = file.tags().photo();
        if (photo.xmp().length > 0) {
            fields.put(TiffReader.TAG_XMP, new IfdField(IfdField.BYTE, photo.xmp()));
        }
        if (photo.iptc().length > 0) {
            // Readers expect it as longs, whose bytes are not to be swapped.
            fields.put(
                    TiffReader.TAG_IPTC,
                    new IfdField(IfdField.LONG, Arrays.copyOf(photo.iptc(), (photo.iptc().length + 3) / 4 * 4)));
        }
    }
}
