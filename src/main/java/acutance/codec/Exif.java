package acutance.codec;

import acutance.image.Picture;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Applies the tags that EXIF and TIFF have in common: orientation and resolution. */
public final class Exif {
    private static final int TILE = 64;

    private Exif() {}

    /** From an EXIF block, with or without JPEG's preamble. Whatever in it is damaged is passed over. */
    public static StoredPicture apply(StoredPicture stored, byte[] block) {
        int start = ExifReader.startsWithJpegExifPreamble(block) ? ExifReader.JPEG_SEGMENT_PREAMBLE.length() : 0;
        Metadata metadata = new Metadata();
        try {
            new ExifReader().extract(new ByteArrayReader(block, start), metadata);
        } catch (RuntimeException damaged) {
            // The first directory is read before the makers' notes, where the damage usually is.
        }
        ExifIFD0Directory first = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        return first == null ? stored : apply(stored, first::getObject);
    }

    public static StoredPicture apply(StoredPicture stored, IntFunction<@Nullable Object> fields) {
        Resolution resolution = stored.tags().resolution();
        if (resolution == null || !resolution.perInch()) {
            double unit =
                    switch ((int) number(fields, ExifIFD0Directory.TAG_RESOLUTION_UNIT, 2)) {
                        case 2 -> 1;
                        case 3 -> Resolution.CENTIMETRES_PER_INCH;
                        default -> 0;
                    };
            double across = number(fields, ExifIFD0Directory.TAG_X_RESOLUTION, 0);
            Resolution given = Resolution.of(across, number(fields, ExifIFD0Directory.TAG_Y_RESOLUTION, across), unit);
            resolution = given == null ? resolution : given;
        }
        int orientation = (int) number(fields, ExifIFD0Directory.TAG_ORIENTATION, 1);
        Picture picture = stored.picture();
        if (orientation >= 2 && orientation <= 8) {
            picture = upright(picture, orientation);
            resolution = resolution != null && orientation >= 5 ? resolution.transposed() : resolution;
        }
        Tags tags = stored.tags().withResolution(resolution);
        return new StoredPicture(picture, stored.depth(), tags, stored.scale(), stored.notes());
    }

    private static double number(IntFunction<@Nullable Object> fields, int tag, double otherwise) {
        return fields.apply(tag) instanceof Number number ? number.doubleValue() : otherwise;
    }

    /** Orientations 5 to 8 swap rows and columns. 2, 3, 7 and 8 read each stored row backwards; 3, 4, 6 and 7 the rows. */
    private static Picture upright(Picture stored, int orientation) {
        boolean swapped = orientation >= 5;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int origin = (fromRight ? stored.width() - 1 : 0) + (fromBottom ? stored.height() - 1 : 0) * stored.width();
        int column = fromRight ? -1 : 1;
        int row = fromBottom ? -stored.width() : stored.width();
        Walk walk = swapped
                ? new Walk(stored.height(), stored.width(), origin, row, column)
                : new Walk(stored.width(), stored.height(), origin, column, row);
        float[][] planes = new float[stored.channels()][];
        for (int channel = 0; channel < planes.length; channel++) {
            planes[channel] = walk.copy(stored.plane(channel));
        }
        float[] alpha = stored.alpha();
        return new Picture(walk.width, walk.height, planes).withAlpha(alpha == null ? null : walk.copy(alpha));
    }

    /** The upright pixel (x, y) is stored at origin + x · across + y · down. */
    private record Walk(int width, int height, int origin, int across, int down) {
        float[] copy(float[] stored) {
            float[] plane = new float[stored.length];
            // A narrow band at a time, so that a quarter turn stays in the cache.
            for (int left = 0; left < width; left += TILE) {
                for (int y = 0; y < height; y++) {
                    for (int x = left; x < Math.min(width, left + TILE); x++) {
                        plane[y * width + x] = stored[origin + x * across + y * down];
                    }
                }
            }
            return plane;
        }
    }
}
