package acutance.ui.mask;

import acutance.image.Mask;
import acutance.image.Region;
import acutance.ui.viewer.PictureView;
import java.util.stream.IntStream;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Colours the part of a view that a mask covers. */
final class Tint extends ImageView {
    private static final int COLOUR = 0xff3b6b;
    private static final int MOST_OPACITY = 115;

    private final PictureView view;
    private @Nullable WritableImage drawn;

    Tint(PictureView view) {
        this.view = view;
        setManaged(false);
        setMouseTransparent(true);
    }

    void draw(Mask mask) {
        int width = (int) view.getWidth();
        int height = (int) view.getHeight();
        setVisible(!mask.isNone() && width > 0 && height > 0);
        if (!isVisible()) {
            return;
        }
        WritableImage image = drawn != null && drawn.getWidth() == width && drawn.getHeight() == height
                ? drawn
                : new WritableImage(width, height);
        int[] columns = IntStream.range(0, width)
                .map(x -> (int) Math.floor(view.inPicture(x + 0.5, 0).getX()))
                .toArray();
        Region bounds = mask.bounds();
        int[] argb = new int[width];
        for (int y = 0; y < height; y++) {
            int row = (int) Math.floor(view.inPicture(0, y + 0.5).getY());
            for (int x = 0; x < width; x++) {
                boolean inside = row >= 0 && row < bounds.height() && columns[x] >= 0 && columns[x] < bounds.width();
                argb[x] = inside ? (Math.round(MOST_OPACITY * mask.at(columns[x], row)) << 24) | COLOUR : 0;
            }
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), argb, 0, width);
        }
        drawn = image;
        setImage(image);
    }
}
