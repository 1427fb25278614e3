package acutance.codec.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ORIENTATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SUBFILE_TYPE;

import acutance.codec.Damage;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.codec.metadata.IfdReader;
import acutance.text.FileProblem;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * The pictures in a TIFF. Thumbnails and masks are not counted, and may come first, with the picture after them or below them.
 *
 * @param first the file's first directory, where the photographer's data is
 * @param page the first picture's directory
 * @param positions those of all the pictures' directories; the first directory's if there is no picture
 * @param chain those of the directories that follow one another, thumbnails included, as OME counts them
 * @param descriptions every ImageDescription of the first directory
 * @param alike whether the pictures have one size and one kind of samples
 * @param broken whether the chain leads out of the file
 * @param raw whether any holds a sensor's own data
 */
record Pages(
        Ifd first,
        Ifd page,
        ByteOrder order,
        List<Long> positions,
        List<Long> chain,
        List<byte[]> descriptions,
        boolean alike,
        boolean broken,
        boolean raw) {
    static final int MOST_DIRECTORIES = 1_000_000;
    static final int TAG_SUB_IFDS = 330;

    private static final int TAG_DNG_VERSION = 50706;
    private static final int TAG_CANON_RAW_SLICES = 50752;
    private static final int SENSOR_MOSAIC = 32803;

    /** The bits of NewSubfileType for a reduced picture and a mask, and the old SubfileType's value for the former. */
    private static final int NO_PAGE = 1 | 4;

    private static final int REDUCED = 2;

    static Pages read(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return read(file, in);
        } catch (IllegalArgumentException tooMany) {
            throw new FileProblem(file, String.valueOf(tooMany.getMessage()), tooMany);
        }
    }

    private static Pages read(Path file, ImageInputStream in) throws IOException {
        IfdReader opening = new IfdReader(in, in.length());
        Ifd first = opening.read(opening.first());
        Ifd page = first;
        Deque<Long> waiting = new ArrayDeque<>(List.of(opening.first()));
        Set<Long> seen = new HashSet<>(Set.of(0L));
        List<Long> positions = new ArrayList<>();
        List<Long> chain = new ArrayList<>();
        long link = opening.first();
        boolean alike = true;
        boolean broken = false;
        boolean raw = false;
        while (!waiting.isEmpty()) {
            long position = waiting.remove();
            if (!seen.add(position)) {
                continue;
            }
            // A reader has a budget of bytes, which the tags of a long stack would use up.
            IfdReader reader = new IfdReader(in, in.length());
            Ifd directory;
            try {
                directory = reader.read(position);
            } catch (EOFException outside) {
                broken |= position == link;
                continue;
            }
            if (position == link) {
                chain.add(position);
                link = reader.next();
            }
            if (isPage(directory)) {
                page = positions.isEmpty() ? directory : page;
                alike &= form(directory).equals(form(page));
                positions.add(position);
            }
            raw |= directory.get(TAG_DNG_VERSION) != null
                    || directory.get(TAG_CANON_RAW_SLICES) != null
                    || directory.first(TAG_PHOTOMETRIC_INTERPRETATION, 0) == SENSOR_MOSAIC;
            Arrays.stream(directory.numbers(TAG_SUB_IFDS)).limit(16).forEach(waiting::add);
            waiting.add(reader.next());
            var unused = checked(seen.size() - 2);
        }
        if (chain.isEmpty()) {
            throw Damage.cutOff(file);
        }
        return new Pages(
                first,
                page,
                in.getByteOrder(),
                positions.isEmpty() ? List.of(opening.first()) : positions,
                chain,
                descriptions(file, first, opening.isBig(), in.getByteOrder()),
                alike,
                broken,
                raw);
    }

    /** The index of a page, unless it is over the limit. */
    static int checked(int index) {
        if (index >= MOST_DIRECTORIES) {
            throw new IllegalArgumentException("it is over the limit of 1,000,000 pages; split it first");
        }
        return index;
    }

    /** A directory keeps the last of two entries with one tag, so it is read again with that one hidden. */
    private static List<byte[]> descriptions(Path file, Ifd first, boolean big, ByteOrder order) throws IOException {
        IfdField last = first.get(TAG_IMAGE_DESCRIPTION);
        if (last == null) {
            return List.of();
        }
        try (PatchedFile in = new PatchedFile(file, big, order)) {
            in.hide(last);
            IfdReader reader = new IfdReader(in, in.length());
            byte[] earlier = reader.read(reader.first()).bytes(TAG_IMAGE_DESCRIPTION);
            return earlier == null ? List.of(last.value()) : List.of(earlier, last.value());
        }
    }

    private static List<Long> form(Ifd page) {
        return Stream.of(
                        TAG_IMAGE_WIDTH,
                        TAG_IMAGE_LENGTH,
                        TAG_SAMPLES_PER_PIXEL,
                        TAG_BITS_PER_SAMPLE,
                        TAG_SAMPLE_FORMAT,
                        TAG_PHOTOMETRIC_INTERPRETATION,
                        TAG_ORIENTATION)
                .map(tag -> page.first(tag, 1))
                .toList();
    }

    long samplesInPlane() {
        return samplesIn(page);
    }

    private static long samplesIn(Ifd page) {
        return page.first(TAG_IMAGE_WIDTH, 0) * page.first(TAG_IMAGE_LENGTH, 0) * page.first(TAG_SAMPLES_PER_PIXEL, 1);
    }

    /** The length of a page's pixels, if they are uncompressed whole bytes in strips; otherwise 0. */
    static long plainBytes(Ifd page) {
        long bits = page.first(TAG_BITS_PER_SAMPLE, 1);
        boolean plain = page.first(TAG_COMPRESSION, 1) == 1 && page.get(TAG_STRIP_OFFSETS) != null && bits % 8 == 0;
        return plain ? samplesIn(page) * (bits / 8) : 0;
    }

    private static boolean isPage(Ifd directory) {
        return directory.get(TAG_IMAGE_WIDTH) != null
                && (directory.first(TAG_NEW_SUBFILE_TYPE, 0) & NO_PAGE) == 0
                && directory.first(TAG_SUBFILE_TYPE, 1) != REDUCED;
    }
}
