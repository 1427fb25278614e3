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
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import acutance.codec.Damage;
import acutance.codec.Exif;
import acutance.codec.Header;
import acutance.codec.NumberRaster;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.imageio.Decoder;
import acutance.codec.imageio.Rasters;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdReader;
import acutance.text.FileProblem;
import acutance.text.Numbers;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads a page of a TIFF. The library only decompresses it, except for inks, YCbCr and JPEG. */
public final class TiffReader {
    /** GDAL's: the number that stands for no data, as text. */
    static final int TAG_NO_DATA = 42113;

    private static final int OLD_JPEG = 6;
    private static final int JPEG = 7;

    private final Path file;
    private final Ifd page;
    private final TiffSamples samples;
    private final PatchedFile input;
    private final Decoder decoder;

    private TiffReader(Path file, Ifd page, PatchedFile input, Decoder decoder) {
        this.file = file;
        this.page = page;
        this.input = input;
        this.decoder = decoder;
        samples = new TiffSamples(page, (int) page.first(TAG_BITS_PER_SAMPLE, 1));
    }

    /** The first page. Empty if it is camera raw. */
    public static Optional<StoredPicture> read(Path file, SizeLimit limit) throws IOException {
        Optional<TiffFile> opened = TiffFile.open(file);
        return opened.isEmpty() ? Optional.empty() : Optional.of(opened.get().firstPlane(limit));
    }

    /** One plane, with the tags and notes that hold for its whole file. */
    static StoredPicture read(StackLayout.Place place, SizeLimit limit, Tags shared, List<String> notes)
            throws IOException {
        Path file = place.file();
        IfdReader reader;
        Ifd page;
        ByteOrder order;
        try (ImageInputStream plain = new FileImageInputStream(file.toFile())) {
            reader = new IfdReader(plain, plain.length());
            page = reader.read(place.directory());
            order = plain.getByteOrder();
        }
        if (page.get(TAG_STRIP_OFFSETS) == null
                && page.get(TAG_TILE_OFFSETS) == null
                && page.first(TAG_COMPRESSION, 1) != OLD_JPEG) {
            throw Damage.cutOff(file);
        }
        limit.check(file, page.first(TAG_IMAGE_WIDTH, 0), page.first(TAG_IMAGE_LENGTH, 0));
        // A row of packed samples is shown to the decoder as a longer row of bytes, so the limit is not for it to
        // apply.
        try (PatchedFile input = new PatchedFile(file, reader.isBig(), order);
                Decoder decoder =
                        new Decoder(file, new TIFFImageReaderSpi().createReaderInstance(), input, SizeLimit.NONE)) {
            input.startAt(place.directory());
            input.endAt(reader.end());
            input.showLaterPlane(page.first(TAG_STRIP_OFFSETS, 0), Pages.plainBytes(page), place.later());
            Tags tags = shared.withProfile(page.bytes(TAG_ICC_PROFILE));
            Header header = tags.header();
            boolean described = header != null && header.kind() != Header.Kind.PAGES;
            return decoder.noted(Exif.apply(
                    decoder.attempt(
                            () -> new TiffReader(file, page, input, decoder).decode(tags, new ArrayList<>(notes))),
                    described ? page.only(tag -> tag != TAG_IMAGE_DESCRIPTION) : page));
        }
    }

    private StoredPicture decode(Tags given, List<String> notes) throws IOException {
        Tags tags = given.header() == null ? given : given.withTable(samples.table());
        checkWhole(TAG_STRIP_OFFSETS, TAG_STRIP_BYTE_COUNTS);
        checkWhole(TAG_TILE_OFFSETS, TAG_TILE_BYTE_COUNTS);
        int photometric = samples.photometric();
        int bits = samples.bits();
        if (photometric == 4
                || photometric == 7
                || photometric > TiffSamples.ICC_LAB
                || Arrays.stream(page.numbers(TAG_BITS_PER_SAMPLE)).anyMatch(other -> other != bits)) {
            throw new FileProblem(file, "this TIFF's kind of colour cannot be read; save it again as RGB");
        }
        if (photometric != TiffSamples.INKS) {
            // The values are kept as they are.
            input.hide(page.get(TAG_ICC_PROFILE));
        }
        notes.addAll(samples.channelNote());
        long format = page.first(TAG_SAMPLE_FORMAT, 1);
        if (format == 2 || format == 3 || bits > 16) {
            return decodeNumbers(
                    format == 3 ? Scale.Kind.FLOAT : format == 2 ? Scale.Kind.SIGNED : Scale.Kind.UNSIGNED,
                    tags,
                    notes);
        }
        long compression = page.first(TAG_COMPRESSION, 1);
        boolean whole = bits == 8 || bits == 16;
        if (photometric == TiffSamples.INKS
                || photometric == TiffSamples.YCBCR
                || compression == JPEG
                || compression == OLD_JPEG) {
            if (!whole || (photometric > TiffSamples.YCBCR)) {
                throw unreadableDepth();
            }
            StoredPicture stored = Rasters.toStored(decoder.image(), samples.isMultiplied(), tags, notes);
            return samples.alphaBand() < 0 ? stored.withPicture(stored.picture().withAlpha(null)) : stored;
        }
        return samples.toStored(
                whole || (bits == 1 && samples.perPixel() == 1) ? decoder.raster() : unpacked(), tags, notes);
    }

    /** Has the rows decoded as plain bytes, and cuts those into samples. */
    private Raster unpacked() throws IOException {
        int bits = samples.bits();
        int perPixel = samples.perPixel();
        int width = (int) page.first(TAG_IMAGE_WIDTH, 0);
        long tileBits = page.first(TAG_TILE_WIDTH, 0) * perPixel * bits;
        if (page.first(TAG_PREDICTOR, 1) != 1
                || (perPixel > 1 && page.first(TAG_PLANAR_CONFIGURATION, 1) != 1)
                || tileBits % 8 != 0) {
            throw unreadableDepth();
        }
        input.change(page.get(TAG_IMAGE_WIDTH), ((long) width * perPixel * bits + 7) / 8);
        input.change(page.get(TAG_TILE_WIDTH), tileBits / 8);
        input.change(page.get(TAG_BITS_PER_SAMPLE), 8);
        input.change(page.get(TAG_SAMPLES_PER_PIXEL), 1);
        input.change(page.get(TAG_PHOTOMETRIC_INTERPRETATION), 1);
        input.hide(page.get(TAG_EXTRA_SAMPLES));
        Raster bytes = decoder.raster();
        WritableRaster raster =
                Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, bytes.getHeight(), perPixel, null);
        int[] packed = new int[bytes.getWidth() + 2];
        int[] row = new int[width * perPixel];
        for (int y = 0; y < bytes.getHeight(); y++) {
            bytes.getSamples(0, y, bytes.getWidth(), 1, 0, packed);
            for (int i = 0; i < row.length; i++) {
                int at = i * bits / 8;
                row[i] = (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - bits - i * bits % 8))
                        & ((1 << bits) - 1);
            }
            raster.setPixels(0, y, width, 1, row);
        }
        return raster;
    }

    private FileProblem unreadableDepth() {
        return new FileProblem(
                file,
                "a TIFF with " + samples.bits()
                        + " bits a channel cannot be read in this layout; save it as RGB with 8 or 16");
    }

    private StoredPicture decodeNumbers(Scale.Kind kind, Tags tags, List<String> notes) throws IOException {
        if (samples.photometric() > TiffSamples.RGB) {
            throw new FileProblem(file, "signed and float TIFFs can be read only in grey or RGB; convert it first");
        }
        if (samples.bits() < 8 || Integer.bitCount(samples.bits()) > 1) {
            throw unreadableDepth();
        }
        return new NumberRaster(
                        decoder.raster(),
                        kind,
                        samples.bits(),
                        samples.colours(),
                        samples.alphaBand(),
                        samples.isMultiplied())
                .toStored(
                        samples.photometric() == TiffSamples.WHITE_IS_ZERO && tags.table() == null,
                        noData(),
                        tags,
                        notes);
    }

    /** NaN if none is declared. */
    private double noData() {
        byte[] text = page.bytes(TAG_NO_DATA);
        return text == null ? Double.NaN : Numbers.parse(new String(text, ISO_8859_1).trim());
    }

    /** The decoder fills out short compressed data without a word. Short plain data it refuses by itself. */
    private void checkWhole(int offsetsTag, int countsTag) throws IOException {
        long[] offsets = page.numbers(offsetsTag);
        long[] counts = page.numbers(countsTag);
        long size = Files.size(file);
        for (int i = 0; i < Math.min(offsets.length, counts.length); i++) {
            if (offsets[i] + (page.first(TAG_COMPRESSION, 1) == 1 ? 0 : counts[i]) > size) {
                throw Damage.cutOff(file);
            }
        }
    }
}
