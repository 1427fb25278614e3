package acutance.codec.imageio;

import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.text.FileProblem;
import java.nio.file.Path;
import java.util.Arrays;

/** The area on which a GIF or an animated WebP draws its frames. A frame may cover only a part of it. */
record Canvas(int width, int height) {
    /** The rest is transparent. As in browsers, a canvas grows to hold a first frame that reaches outside it. */
    StoredPicture holding(StoredPicture stored, int left, int top, Path file, SizeLimit limit) throws FileProblem {
        Picture frame = stored.picture();
        Canvas grown = new Canvas(Math.max(width, left + frame.width()), Math.max(height, top + frame.height()));
        if (grown.width == frame.width() && grown.height == frame.height()) {
            return stored;
        }
        limit.check(file, grown.width, grown.height);
        float[] alpha = frame.alpha();
        if (alpha == null) {
            alpha = new float[frame.width() * frame.height()];
            Arrays.fill(alpha, 1);
        }
        Region place = new Region(left, top, frame.width(), frame.height());
        float[][] planes = new float[frame.channels()][];
        Arrays.setAll(planes, channel -> grown.placed(frame.plane(channel), place));
        return stored.withPicture(new Picture(grown.width, grown.height, planes).withAlpha(grown.placed(alpha, place)));
    }

    private float[] placed(float[] plane, Region place) {
        float[] whole = new float[width * height];
        for (int y = 0; y < place.height(); y++) {
            System.arraycopy(plane, y * place.width(), whole, (place.y() + y) * width + place.x(), place.width());
        }
        return whole;
    }
}
