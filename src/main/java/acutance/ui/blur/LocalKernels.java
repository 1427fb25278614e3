package acutance.ui.blur;

import acutance.blur.BlurField;
import acutance.blur.Kernel;
import acutance.image.Region;
import acutance.ui.viewer.PictureView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Small pictures of a varying blur, each over the place where it acts. All have one scale. */
public final class LocalKernels extends Pane {
    private static final int COLUMNS = 6;
    private static final double SIZE = 52;

    private final PictureView view;
    private final List<Region> places = new ArrayList<>();
    private @Nullable BlurField shown;

    /** Adds itself to the view, and shows nothing until it has a field. */
    public LocalKernels(PictureView view) {
        this.view = view;
        setId("local-kernels");
        setMouseTransparent(true);
        setMinSize(0, 0);
        view.viewport().placementProperty().addListener((observable, old, now) -> requestLayout());
        view.getChildren().add(this);
    }

    public void show(@Nullable BlurField field) {
        if (Objects.equals(field, shown)) {
            return;
        }
        shown = field;
        places.clear();
        getChildren().clear();
        if (field == null) {
            return;
        }
        Region bounds = view.viewport().bounds();
        int cell = Math.max(1, Math.max(bounds.width(), bounds.height()) / COLUMNS);
        int columns = Math.max(1, Math.round((float) bounds.width() / cell));
        int rows = Math.max(1, Math.round((float) bounds.height() / cell));
        for (int at = 0; at < columns * rows; at++) {
            int row = at / columns;
            places.add(new Region(
                    (int) ((at % columns + 0.5) * bounds.width() / columns),
                    (int) ((row + 0.5) * bounds.height() / rows),
                    1,
                    1));
        }
        List<Kernel> kernels = places.stream()
                .map(place -> field.within(place, bounds).at(0, 0))
                .toList();
        int side = kernels.stream()
                .mapToInt(kernel -> Math.max(kernel.width(), kernel.height()))
                .max()
                .orElseThrow();
        for (Kernel kernel : kernels) {
            ImageView picture = new ImageView(PsfView.draw(kernel, side));
            picture.setFitWidth(SIZE);
            picture.setFitHeight(SIZE);
            picture.setManaged(false);
            getChildren().add(picture);
        }
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        for (int i = 0; i < places.size(); i++) {
            Rectangle2D place = view.locate(places.get(i));
            getChildren().get(i).relocate(place.getMinX() - SIZE / 2, place.getMinY() - SIZE / 2);
        }
    }
}
