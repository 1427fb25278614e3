package acutance.ui.viewer;

import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A viewport's zoom, with buttons to change it. */
public final class ZoomBar extends HBox {
    public ZoomBar(Viewport viewport) {
        Label zoom = new Label();
        zoom.textProperty()
                .bind(viewport.placementProperty().map(at -> Math.max(1, Math.round(at.scale() * 100)) + "%"));
        zoom.setMinWidth(48);
        zoom.setAlignment(Pos.CENTER);
        Button fit = Controls.button("Fit", "Show the whole picture", viewport::fit);
        Button actual =
                Controls.button("1:1", "One pixel of the picture to one of the screen", () -> viewport.zoomTo(1));
        fit.getStyleClass().add(Styles.FLAT);
        actual.getStyleClass().add(Styles.FLAT);
        getChildren()
                .addAll(
                        Controls.iconButton(Feather.ZOOM_OUT, "Zoom out", viewport::zoomOut),
                        zoom,
                        Controls.iconButton(Feather.ZOOM_IN, "Zoom in", viewport::zoomIn),
                        fit,
                        actual);
        setAlignment(Pos.CENTER);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("zoom-bar");
    }
}
