package acutance.ui.blur;

import acutance.blur.Kernel;
import java.util.Objects;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** What the blur makes of one point of light. */
public final class PsfView extends StackPane {
    private static final int SIZE = 72;

    /** Twice the size shown, for dense screens. */
    private static final int PIXELS = 2 * SIZE;

    private final ImageView image = new ImageView();
    private @Nullable Kernel shown;

    public PsfView() {
        image.setFitWidth(SIZE);
        image.setFitHeight(SIZE);
        getChildren().add(image);
        getStyleClass().add("psf-view");
        setMinSize(SIZE + 6, SIZE + 6);
        setMaxSize(SIZE + 6, SIZE + 6);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("The shape of the blur");
        Tooltip.install(this, new Tooltip("What the blur makes of one point of light: its PSF"));
    }

    public void show(@Nullable Kernel kernel) {
        if (!Objects.equals(kernel, shown)) {
            shown = kernel;
            image.setImage(kernel == null ? null : draw(kernel, Math.max(kernel.width(), kernel.height())));
        }
    }

    /** @param side the most taps across, of this kernel and any that it is to be compared with */
    static WritableImage draw(Kernel kernel, int side) {
        int across = Math.max(9, side + 2);
        int left = (across - kernel.width()) / 2;
        int top = (across - kernel.height()) / 2;
        // Where taps share a pixel the greatest shows, so that a thin streak is not lost.
        double[] light = new double[PIXELS * PIXELS];
        double peak = 0;
        for (int row = 0; row < kernel.height(); row++) {
            for (int column = 0; column < kernel.width(); column++) {
                double tap = kernel.tap(column, row);
                peak = Math.max(peak, tap);
                int firstX = (left + column) * PIXELS / across;
                int firstY = (top + row) * PIXELS / across;
                int endX = Math.max(firstX + 1, (left + column + 1) * PIXELS / across);
                int endY = Math.max(firstY + 1, (top + row + 1) * PIXELS / across);
                for (int y = firstY; y < endY; y++) {
                    for (int x = firstX; x < endX; x++) {
                        light[y * PIXELS + x] = Math.max(light[y * PIXELS + x], tap);
                    }
                }
            }
        }
        int[] argb = new int[light.length];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = 0xff000000 | 0x010101 * (int) (255 * Math.sqrt(light[i] / peak));
        }
        WritableImage drawn = new WritableImage(PIXELS, PIXELS);
        drawn.getPixelWriter().setPixels(0, 0, PIXELS, PIXELS, PixelFormat.getIntArgbPreInstance(), argb, 0, PIXELS);
        return drawn;
    }
}
