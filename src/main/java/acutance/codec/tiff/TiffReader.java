package acutance.codec.tiff;

import acutance.codec.Damage;
import acutance.codec.Exif;
import acutance.codec.ForeignFormats;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.imageio.Decoder;
import acutance.codec.imageio.Rasters;
import acutance.text.FileNames;
import acutance.text.FileProblem;
import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the first page of a TIFF. */
public final class TiffReader {
    private static final int TAG_DNG_VERSION = 50706;
    private static final int TAG_CANON_RAW_SLICES = 50752;
    private static final int WHITE_IS_ZERO = 0;
    private static final int RGB = 2;
    private static final int MULTIPLIED_ALPHA = 1;
    private static final int SENSOR_MOSAIC = 32803;

    private final Path file;
    private final Directory page;

    private TiffReader(Path file, Directory page) {
        this.file = file;
        this.page = page;
    }

    public static StoredPicture read(Path file, SizeLimit limit) throws IOException {
        try (ImageInputStream input = new FileImageInputStream(file.toFile());
                Decoder decoder = new Decoder(file, new TIFFImageReaderSpi().createReaderInstance(), input, limit)) {
            CompoundDirectory pages = decoder.attempt(() -> (CompoundDirectory) new TIFFReader().read(input));
            if (pages.directoryCount() == 0 || pages.getDirectory(0).size() == 0) {
                throw Damage.cutOff(file);
            }
            if (isRaw(pages) || (ForeignFormats.hasRawName(file) && pages.getEntryById(TIFF.TAG_SUB_IFD) != null)) {
                boolean named = ForeignFormats.hasRawName(file);
                throw ForeignFormats.cameraRaw(file, named ? FileNames.extension(file) : "in a TIFF");
            }
            input.seek(0);
            return decoder.attempt(() -> new TiffReader(file, pages.getDirectory(0)).decode(decoder));
        }
    }

    /** Whether this or any directory under it holds a sensor's own data. */
    private static boolean isRaw(Directory directory) {
        for (Entry entry : directory) {
            Object value = entry.getValue();
            boolean raw = entry.getIdentifier() instanceof Integer tag
                    && (tag == TAG_DNG_VERSION
                            || tag == TAG_CANON_RAW_SLICES
                            || (tag == TIFF.TAG_PHOTOMETRIC_INTERPRETATION && value.equals(SENSOR_MOSAIC)));
            for (Object child : value instanceof Object[] several ? several : new Object[] {value}) {
                raw |= child instanceof Directory below && isRaw(below);
            }
            if (raw) {
                return true;
            }
        }
        return false;
    }

    private StoredPicture decode(Decoder decoder) throws IOException {
        checkWhole(TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS);
        checkWhole(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS);
        Tags tags = Tags.NONE.withProfile(value(TIFF.TAG_ICC_PROFILE) instanceof byte[] profile ? profile : null);
        List<String> notes = new ArrayList<>(decoder.firstOf("pages"));
        int bits = (int) first(TIFF.TAG_BITS_PER_SAMPLE, 1);
        long format = first(TIFF.TAG_SAMPLE_FORMAT, 1);
        if (format == 2 || format == 3 || bits > 16) {
            Scale.Kind kind = format == 3 ? Scale.Kind.FLOAT : format == 2 ? Scale.Kind.SIGNED : Scale.Kind.UNSIGNED;
            return Exif.apply(decodeNumbers(decoder.raster(), kind, bits, tags, notes), this::value);
        }
        // The decoder would take these without complaint, and scramble them.
        if (bits < 8 && first(TIFF.TAG_SAMPLES_PER_PIXEL, 1) > 1) {
            throw new FileProblem(file, "a TIFF with " + bits + " bits a channel cannot be read; save it with 8");
        }
        return Exif.apply(Rasters.toStored(decoder.image(), isMultiplied(), tags, notes), this::value);
    }

    private boolean isMultiplied() {
        return first(TIFF.TAG_EXTRA_SAMPLES, 0) == MULTIPLIED_ALPHA;
    }

    private StoredPicture decodeNumbers(Raster raster, Scale.Kind kind, int bits, Tags tags, List<String> notes)
            throws FileProblem {
        long photometric = first(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
        if (photometric > RGB) {
            throw new FileProblem(file, "signed and float TIFFs can be read only in grey or RGB; convert it first");
        }
        int channels = photometric == RGB ? 3 : 1;
        boolean alpha = raster.getNumBands() > channels && first(TIFF.TAG_EXTRA_SAMPLES, 0) > 0;
        notes.addAll(Rasters.channelNote(raster.getNumBands(), channels + (alpha ? 1 : 0)));
        return new NumberRaster(raster, kind, bits, channels, alpha, alpha && isMultiplied())
                .toStored(photometric == WHITE_IS_ZERO, tags, notes);
    }

    /** The decoder fills out short compressed data without a word. Short plain data it refuses by itself. */
    private void checkWhole(int offsetsTag, int countsTag) throws IOException {
        long[] offsets = numbers(offsetsTag);
        long[] counts = numbers(countsTag);
        long size = Files.size(file);
        for (int i = 0; i < Math.min(offsets.length, counts.length); i++) {
            if (offsets[i] + (first(TIFF.TAG_COMPRESSION, 1) == 1 ? 0 : counts[i]) > size) {
                throw Damage.cutOff(file);
            }
        }
    }

    private long first(int tag, long otherwise) {
        long[] numbers = numbers(tag);
        return numbers.length > 0 ? numbers[0] : otherwise;
    }

    private long[] numbers(int tag) {
        Object value = value(tag);
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToLong(i -> Array.getLong(value, i))
                    .toArray();
        }
        return value instanceof Number number ? new long[] {number.longValue()} : new long[0];
    }

    private @Nullable Object value(int tag) {
        Entry entry = page.getEntryById(tag);
        return entry == null ? null : entry.getValue();
    }
}
