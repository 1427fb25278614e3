package acutance.codec.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ICC_PROFILE;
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
import static javax.imageio.plugins.tiff.TIFFTag.TIFF_LONG;
import static javax.imageio.plugins.tiff.TIFFTag.TIFF_RATIONAL;
import static javax.imageio.plugins.tiff.TIFFTag.TIFF_SHORT;
import static javax.imageio.plugins.tiff.TIFFTag.TIFF_UNDEFINED;

import acutance.codec.Resolution;
import acutance.codec.RowPacker;
import acutance.codec.Scale;
import acutance.codec.StoredPicture;
import acutance.image.Picture;
import acutance.parallel.Workers;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes an uncompressed big-endian TIFF: the header, the rows, then the directory. The library writers want the whole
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
    private final SortedMap<Integer, Field> fields = new TreeMap<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Field(int type, int count, byte[] value) {}

    private TiffWriter(StoredPicture file) {
        this.file = file;
        picture = file.picture();
        planes = RowPacker.planesOf(picture);
        Scale scale = file.scale();
        samples = scale != null && scale.blanks() ? picture.channels() : planes.length;
        rowBytes = picture.width() * samples * (file.depth() / 8);
    }

    public static void write(StoredPicture file, OutputStream out, Workers workers) throws IOException {
        new TiffWriter(file).writeTo(new DataOutputStream(out), workers);
    }

    private void writeTo(DataOutputStream out, Workers workers) throws IOException {
        long pixelBytes = (long) rowBytes * picture.height();
        if (pixelBytes > MAX_PIXEL_BYTES) {
            throw new IllegalArgumentException("a TIFF holds at most 4 GB; write a PNG");
        }
        int padding = (int) (pixelBytes % 2);
        long directory = HEADER_BYTES + pixelBytes + padding;
        out.writeBytes("MM\0*");
        out.writeInt((int) directory);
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
        out.write(new byte[padding]);
        describeSamples();
        describeStrips();
        describeTags();
        writeDirectory(out, directory);
    }

    private void packNumbers(int y, Scale scale, ByteBuffer row) {
        boolean floats = scale.kind() == Scale.Kind.FLOAT;
        double opaque = floats ? 1 : Math.scalb(1.0, file.depth() - (scale.kind() == Scale.Kind.SIGNED ? 1 : 0)) - 1;
        for (int i = y * picture.width(); i < (y + 1) * picture.width(); i++) {
            boolean blank = samples < planes.length && planes[samples][i] == 0;
            for (int plane = 0; plane < samples; plane++) {
                float value = Math.max(0, Math.min(1, planes[plane][i]));
                double number = plane < picture.channels() ? scale.fromBox(value) : value * opaque;
                if (floats) {
                    row.putFloat(blank ? Float.NaN : (float) number);
                } else {
                    for (int shift = file.depth() - 8; shift >= 0; shift -= 8) {
                        row.put((byte) (Math.round(number) >> shift));
                    }
                }
            }
        }
    }

    private void describeSamples() {
        Scale scale = file.scale();
        int grey = scale != null && scale.black() > scale.white() ? 0 : 1;
        putLong(TAG_IMAGE_WIDTH, picture.width());
        putLong(TAG_IMAGE_LENGTH, picture.height());
        putShorts(TAG_COMPRESSION, 1, 1);
        putShorts(TAG_PHOTOMETRIC_INTERPRETATION, 1, picture.channels() == 3 ? 2 : grey);
        putShorts(TAG_SAMPLES_PER_PIXEL, 1, samples);
        putShorts(TAG_BITS_PER_SAMPLE, samples, file.depth());
        if (scale != null) {
            putShorts(TAG_SAMPLE_FORMAT, samples, scale.kind().sampleFormat);
        }
        if (samples > picture.channels()) {
            // Alpha that is not multiplied into the colour.
            putShorts(TAG_EXTRA_SAMPLES, 1, 2);
        }
    }

    private void describeStrips() {
        int rows = Math.max(1, Math.min(picture.height(), STRIP_BYTES / rowBytes));
        int strips = (picture.height() + rows - 1) / rows;
        ByteBuffer offsets = ByteBuffer.allocate(4 * strips);
        ByteBuffer counts = ByteBuffer.allocate(4 * strips);
        for (int y = 0; y < picture.height(); y += rows) {
            offsets.putInt((int) (HEADER_BYTES + (long) y * rowBytes));
            counts.putInt(Math.min(rows, picture.height() - y) * rowBytes);
        }
        putLong(TAG_ROWS_PER_STRIP, rows);
        fields.put(TAG_STRIP_OFFSETS, new Field(TIFF_LONG, strips, offsets.array()));
        fields.put(TAG_STRIP_BYTE_COUNTS, new Field(TIFF_LONG, strips, counts.array()));
    }

    private void describeTags() {
        Resolution resolution = file.tags().resolution();
        putRational(TAG_X_RESOLUTION, resolution == null ? 1 : resolution.across());
        putRational(TAG_Y_RESOLUTION, resolution == null ? 1 : resolution.down());
        putShorts(TAG_RESOLUTION_UNIT, 1, resolution != null && resolution.perInch() ? 2 : 1);
        byte[] profile = file.tags().profileFor(picture.channels());
        if (profile != null) {
            fields.put(TAG_ICC_PROFILE, new Field(TIFF_UNDEFINED, profile.length, profile));
        }
    }

    /** A value of more than four bytes goes after the entries. Only the profile, the last, can have an odd length. */
    private void writeDirectory(DataOutputStream out, long start) throws IOException {
        long next = start + 2 + 12L * fields.size() + 4;
        out.writeShort(fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            byte[] value = field.value;
            out.writeShort(entry.getKey());
            out.writeShort(field.type);
            out.writeInt(field.count);
            if (value.length <= 4) {
                out.write(ByteBuffer.allocate(4).put(value).array());
            } else {
                out.writeInt((int) next);
                next += value.length;
            }
        }
        out.writeInt(0);
        for (Field field : fields.values()) {
            if (field.value.length > 4) {
                out.write(field.value);
            }
        }
    }

    private void putShorts(int tag, int count, int each) {
        ByteBuffer value = ByteBuffer.allocate(2 * count);
        while (value.hasRemaining()) {
            value.putShort((short) each);
        }
        fields.put(tag, new Field(TIFF_SHORT, count, value.array()));
    }

    private void putLong(int tag, int value) {
        fields.put(
                tag,
                new Field(TIFF_LONG, 1, ByteBuffer.allocate(4).putInt(value).array()));
    }

    private void putRational(int tag, double value) {
        int denominator = 1;
        while (denominator < 1e9 && value * denominator < 1e8 && value * denominator % 1 != 0) {
            denominator *= 10;
        }
        ByteBuffer ratio = ByteBuffer.allocate(8).putInt((int) (value * denominator + 0.5));
        fields.put(tag, new Field(TIFF_RATIONAL, 1, ratio.putInt(denominator).array()));
    }
}
