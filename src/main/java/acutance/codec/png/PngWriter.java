package acutance.codec.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.codec.PngChunk;
import acutance.codec.Resolution;
import acutance.codec.RowPacker;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.PhotoData;
import acutance.image.Picture;
import acutance.parallel.Workers;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a PNG's chunks. */
public final class PngWriter {
    /** Settings up to this long stay readable in the file. Longer ones hold a PSF table, and are compressed. */
    private static final int PLAIN_TEXT_BYTES = 2048;

    private PngWriter() {}

    public static void write(StoredPicture file, @Nullable String settings, OutputStream stream, Workers workers)
            throws IOException {
        Picture picture = file.picture();
        int depth = Math.min(file.depth(), 16);
        DataOutputStream out = new DataOutputStream(stream);
        out.writeBytes(PngChunk.SIGNATURE);
        int colourType =
                (picture.channels() == 3 ? PngPixels.COLOUR : 0) | (picture.alpha() == null ? 0 : PngPixels.ALPHA);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
        new PngChunk("IHDR", header.put((byte) depth).put((byte) colourType).array()).writeTo(out);
        writeTags(file.tags(), picture.channels(), out);
        writePhoto(file.tags().photo(), out);

        if (settings != null) {
            writeSettings(settings.getBytes(UTF_8), out);
        }
        new PngStrips(new RowPacker(picture, depth), picture.height()).writeTo(out, workers);
        new PngChunk("IEND", new byte[0]).writeTo(out);
    }

    private static void writeTags(Tags tags, int channels, DataOutputStream out) throws IOException {
        byte[] profile = tags.profileFor(channels);
        if (profile != null) {
            chunk("iCCP", "ICC profile\0\0", profile, true).writeTo(out);
        }
        for (PngChunk chunk : tags.pngColour()) {
            chunk.writeTo(out);
        }
        Resolution resolution = tags.resolution();
        if (resolution != null) {
            double unit = resolution.perInch() ? Resolution.METRES_PER_INCH : 1;
            ByteBuffer size = ByteBuffer.allocate(9)
                    .putInt((int) Math.max(1, resolution.across() / unit + 0.5))
                    .putInt((int) Math.max(1, resolution.down() / unit + 0.5))
                    .put((byte) (resolution.perInch() ? 1 : 0));
            new PngChunk("pHYs", size.array()).writeTo(out);
        }
    }

    private static void writePhoto(PhotoData photo, DataOutputStream out) throws IOException {
        if (photo.hasExif()) {
            new PngChunk("eXIf", photo.exifBlock()).writeTo(out);
        }
        if (photo.xmp().length > 0) {
            chunk("iTXt", PngText.XMP + "\0\0\0\0\0", photo.xmp(), false).writeTo(out);
        }
        if (photo.iptc().length > 0) {
            PngText text = PngText.ofRaw("iptc", Iptc.wrapped(photo.iptc()));
            chunk("zTXt", text.keyword() + "\0\0", text.body(), true).writeTo(out);
        }
    }

    private static void writeSettings(byte[] text, DataOutputStream out) throws IOException {
        boolean compressed = text.length > PLAIN_TEXT_BYTES;
        chunk("iTXt", PngText.SETTINGS + "\0" + (compressed ? "\1\0\0\0" : "\0\0\0\0"), text, compressed)
                .writeTo(out);
    }

    private static PngChunk chunk(String type, String preamble, byte[] body, boolean compressed) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.writeBytes(preamble.getBytes(ISO_8859_1));
        try (OutputStream out = compressed ? new DeflaterOutputStream(data) : data) {
            out.write(body);
        }
        return new PngChunk(type, data.toByteArray());
    }
}
