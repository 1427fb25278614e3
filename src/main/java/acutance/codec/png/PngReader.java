package acutance.codec.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ORIENTATION;

import acutance.codec.Cicp;
import acutance.codec.Damage;
import acutance.codec.Exif;
import acutance.codec.PngChunk;
import acutance.codec.Resolution;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.IfdReader;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.PhotoData;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a PNG's chunks. ImageIO is not used here: it checks no checksum, holds a second copy of the picture, and has to
 * load AWT first.
 */
public final class PngReader {
    private final Path file;
    private final SizeLimit limit;
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 18];
    private final List<PngChunk> colour = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private byte[] palette = {};
    private byte @Nullable [] transparency;
    private byte @Nullable [] profile;
    private byte @Nullable [] exif;
    private @Nullable Resolution resolution;
    private @Nullable String settings;
    private boolean upright;
    private PhotoData photo = PhotoData.NONE;

    public PngReader(Path file, SizeLimit limit) {
        this.file = file;
        this.limit = limit;
    }

    /** For a converter's output, which keeps the orientation tag though it has turned the pixels. */
    public PngReader alreadyUpright() {
        upright = true;
        return this;
    }

    public StoredPicture read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        in.readFully(buffer, 0, PngChunk.SIGNATURE.length());
        PngPixels pixels = null;
        try {
            PngPixels.Header header = readHeader(in);
            while (true) {
                int length = in.readInt();
                String type = readType(in);
                if (length < 0) {
                    throw new DataFormatException("a chunk has no valid length");
                } else if (type.equals("IEND")) {
                    break;
                } else if (type.equals("IDAT")) {
                    pixels = pixels == null ? new PngPixels(header, palette, transparency) : pixels;
                    readPixels(in, length, pixels);
                } else {
                    readOther(in, length, type);
                }
            }
            if (pixels == null || !pixels.isComplete()) {
                throw new DataFormatException("some of its rows are missing");
            }
            Tags tags = new Tags(null, resolution, colour, settings, photo).withProfile(profile);
            StoredPicture stored = new StoredPicture(pixels.picture(), Math.max(8, header.depth()), tags, null, notes);
            Optional<Cicp> space = Cicp.of(tags).filter(named -> !named.equals(Cicp.SRGB));
            if (profile == null && space.isPresent()) {
                // For the other formats. A PNG gets its own chunks back.
                StoredPicture tagged = space.get().tagging(stored);
                stored = tagged.withTags(tags.withProfile(tagged.tags().profile()));
            }
            return exif == null
                    ? stored
                    : Exif.apply(stored, IfdReader.ofExif(exif).only(tag -> !upright || tag != TAG_ORIENTATION));
        } catch (DataFormatException fault) {
            throw Damage.damaged(file, String.valueOf(fault.getMessage()));
        } finally {
            if (pixels != null) {
                pixels.close();
            }
        }
    }

    private PngPixels.Header readHeader(DataInputStream in) throws IOException, DataFormatException {
        if (in.readInt() != 13 || !readType(in).equals("IHDR")) {
            throw new DataFormatException("it has no header");
        }
        byte[] data = readData(in, 13);
        ByteBuffer fields = ByteBuffer.wrap(data);
        requireChecksum(in);
        limit.check(file, Integer.toUnsignedLong(fields.getInt(0)), Integer.toUnsignedLong(fields.getInt(4)));
        PngPixels.Header header =
                new PngPixels.Header(fields.getInt(0), fields.getInt(4), data[8], data[9], data[12] == 1);
        if (!header.isValid() || data[10] != 0 || data[11] != 0 || (data[12] & ~1) != 0) {
            throw new DataFormatException("its header is not valid");
        }
        return header;
    }

    private void readPixels(DataInputStream in, int length, PngPixels pixels) throws IOException, DataFormatException {
        for (int left = length; left > 0; left -= buffer.length) {
            int count = Math.min(left, buffer.length);
            in.readFully(buffer, 0, count);
            checksum.update(buffer, 0, count);
            pixels.accept(buffer, count);
        }
        requireChecksum(in);
    }

    private void readOther(DataInputStream in, int length, String type) throws IOException, DataFormatException {
        if (length > PngText.MOST_BYTES) {
            in.skipNBytes(length + 4L);
            return;
        }
        byte[] data = readData(in, length);
        if (type.equals("PLTE")) {
            requireChecksum(in);
            palette = data;
        } else if (type.equals("tRNS")) {
            requireChecksum(in);
            transparency = data;
        } else if (in.readInt() == (int) checksum.getValue()) {
            // The other chunks are optional, so viewers pass over a damaged one.
            try {
                keep(type, data);
            } catch (IOException damaged) {
                notes.add("its colour profile or text is damaged, and was left out");
            }
        }
    }

    private void keep(String type, byte[] data) throws IOException {
        ByteBuffer fields = ByteBuffer.wrap(data);
        switch (type) {
            case "gAMA", "cHRM", "sRGB", "cICP" -> colour.add(new PngChunk(type, data));
            case "eXIf" -> exif = data;
            case "iCCP" -> profile = PngText.inflated(data, new String(data, ISO_8859_1).indexOf('\0') + 2);
            case "pHYs" -> {
                if (data.length == 9) {
                    double unit = data[8] == 1 ? Resolution.METRES_PER_INCH : 0;
                    resolution = Resolution.of(fields.getInt(0), fields.getInt(4), unit);
                }
            }
            case "acTL" -> {
                if (data.length == 8 && fields.getInt(0) > 1) {
                    notes.add("first of " + fields.getInt(0) + " frames");
                }
            }
            case "iTXt", "zTXt", "tEXt" -> keep(PngText.read(type, data));
            default -> {}
        }
    }

    private void keep(PngText text) throws IOException {
        switch (text.keyword()) {
            case PngText.SETTINGS -> settings = new String(text.body(), UTF_8);
            case PngText.XMP -> photo = photo.withXmp(text.body());
            case PngText.RAW + "xmp" -> photo = photo.withXmp(text.raw());
            case PngText.RAW + "iptc", PngText.RAW + "8bim" -> {
                byte[] datasets = Iptc.unwrapped(text.raw());
                photo = datasets.length > 0 ? photo.withIptc(datasets) : photo;
            }
            case PngText.RAW + "exif", PngText.RAW + "APP1" -> exif = exif == null ? text.raw() : exif;
            default -> {}
        }
    }

    private String readType(DataInputStream in) throws IOException {
        checksum.reset();
        return new String(readData(in, 4), ISO_8859_1);
    }

    private byte[] readData(DataInputStream in, int length) throws IOException {
        byte[] data = in.readNBytes(length);
        if (data.length < length) {
            throw new EOFException();
        }
        checksum.update(data);
        return data;
    }

    private void requireChecksum(DataInputStream in) throws IOException, DataFormatException {
        if (in.readInt() != (int) checksum.getValue()) {
            throw new DataFormatException("a checksum is wrong");
        }
    }
}
