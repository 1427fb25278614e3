package acutance.codec;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_RESOLUTION_UNIT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdReader;
import acutance.codec.metadata.Orientation;
import acutance.image.Picture;

/** Applies the tags that EXIF and TIFF have in common: orientation, resolution and colour space. The photographer's are kept. */
public final class Exif {
    private static final int TILE = 64;

    private Exif() {}

    /** From an EXIF block, with or without JPEG's preamble. Whatever in it is damaged is passed over. */
    public static StoredPicture apply(StoredPicture stored, byte[] block) {
        return apply(stored, IfdReader.ofExif(block));
    }

    public static StoredPicture apply(StoredPicture stored, Ifd fields) {
        Resolution resolution = stored.tags().resolution();
        if (resolution == null || !resolution.perInch()) {
            double unit =
                    switch ((int) fields.number(TAG_RESOLUTION_UNIT, 2)) {
                        case 2 -> 1;
                        case 3 -> Resolution.CENTIMETRES_PER_INCH;
                        default -> 0;
                    };
            double across = fields.number(TAG_X_RESOLUTION, 0);
            Resolution given = Resolution.of(across, fields.number(TAG_Y_RESOLUTION, across), unit);
            resolution = given == null ? resolution : given;
        }
        Orientation orientation = Orientation.of(fields);
        Picture picture = stored.picture();
        if (!orientation.equals(Orientation.UPRIGHT)) {
            picture = upright(picture, orientation);
            resolution = resolution != null && orientation.swapped() ? resolution.transposed() : resolution;
        }
        Tags tags = stored.tags()
                .withResolution(resolution)
                .withPhoto(stored.tags().photo().withExif(fields).turned(orientation));
        if (tags.profile() == null && tags.pngColour().isEmpty() && tags.photo().declaresAdobeRgb()) {
            tags = tags.withProfile(AdobeRgb.profile());
        }
        return new StoredPicture(picture, stored.depth(), tags, stored.scale(), stored.notes());
    }

    private static Picture upright(Picture stored, Orientation orientation) {
        boolean fromRight = orientation.fromRight();
        boolean fromBottom = orientation.fromBottom();
        int origin = (fromRight ? stored.width() - 1 : 0) + (fromBottom ? stored.height() - 1 : 0) * stored.width();
        int column = fromRight ? -1 : 1;
        int row = fromBottom ? -stored.width() : stored.width();
        Walk walk = orientation.swapped()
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
