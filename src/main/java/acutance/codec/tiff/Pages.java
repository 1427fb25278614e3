package acutance.codec.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SUBFILE_TYPE;

import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The pictures in a TIFF. Thumbnails and masks are not counted, and may come first, with the picture after them or below them.
 *
 * @param first the file's first directory, where the photographer's data is
 * @param position that of the first picture's directory, which is {@code page}
 * @param end where that directory says which is next
 * @param positions those of all the pictures' directories
 * @param raw whether any holds a sensor's own data
 */
record Pages(Ifd first, Ifd page, long position, long end, List<Long> positions, boolean raw) {
    static final int TAG_SUB_IFDS = 330;

    private static final int TAG_DNG_VERSION = 50706;
    private static final int TAG_CANON_RAW_SLICES = 50752;
    private static final int SENSOR_MOSAIC = 32803;

    /** The bits of NewSubfileType for a reduced picture and a mask, and the old SubfileType's value for the former. */
    private static final int NO_PAGE = 1 | 4;

    private static final int REDUCED = 2;
    private static final int MOST_DIRECTORIES = 100_000;

    static Pages read(IfdReader reader) throws IOException {
        Ifd first = reader.read(reader.first());
        Pages found = new Pages(first, first, reader.first(), reader.end(), List.of(), false);
        Deque<Long> waiting = new ArrayDeque<>(List.of(reader.first()));
        Set<Long> seen = new HashSet<>(Set.of(0L));
        List<Long> positions = new ArrayList<>();
        boolean raw = false;
        while (!waiting.isEmpty() && seen.size() < MOST_DIRECTORIES) {
            long position = waiting.remove();
            try {
                if (seen.add(position)) {
                    Ifd page = reader.read(position);
                    if (isPage(page)) {
                        found = positions.isEmpty()
                                ? new Pages(first, page, position, reader.end(), List.of(), false)
                                : found;
                        positions.add(position);
                    }
                    raw |= page.get(TAG_DNG_VERSION) != null
                            || page.get(TAG_CANON_RAW_SLICES) != null
                            || page.first(TAG_PHOTOMETRIC_INTERPRETATION, 0) == SENSOR_MOSAIC;
                    Arrays.stream(page.numbers(TAG_SUB_IFDS)).limit(16).forEach(waiting::add);
                    waiting.add(reader.next());
                }
            } catch (EOFException outside) {
                // The pages before it may be whole.
            }
        }
        return new Pages(first, found.page, found.position, found.end, positions, raw);
    }

    /** The one picture whose directory is at a position. */
    static Pages at(IfdReader reader, long position) throws IOException {
        Ifd first = reader.read(reader.first());
        Ifd page = reader.read(position);
        return new Pages(first, page, position, reader.end(), List.of(position), false);
    }

    int count() {
        return positions.size();
    }

    private static boolean isPage(Ifd directory) {
        return directory.get(TAG_IMAGE_WIDTH) != null
                && (directory.first(TAG_NEW_SUBFILE_TYPE, 0) & NO_PAGE) == 0
                && directory.first(TAG_SUBFILE_TYPE, 1) != REDUCED;
    }
}
