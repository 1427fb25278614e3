package acutance.ui.restore;

import acutance.codec.Header;
import acutance.io.PictureFile;
import acutance.io.Stack;
import acutance.ui.controls.Controls;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A slider through the planes of a stack. It shows only while one is open. */
final class PlaneBar extends HBox {
    private final Session session;
    private final Workspace workspace;
    private final Slider slider = new Slider(0, 1, 0);
    private final Label name = new Label();

    /** The stack, and the plane of it that is open or being read. */
    private @Nullable Path file;

    private int plane;
    private boolean reading;

    PlaneBar(Session session, Workspace workspace) {
        this.session = session;
        this.workspace = workspace;
        slider.setId("plane");
        slider.setAccessibleText("Plane");
        slider.setBlockIncrement(1);
        slider.getStyleClass().add(Styles.SMALL);
        name.setId("plane-name");
        name.setMinWidth(190);
        setHgrow(slider, Priority.ALWAYS);
        getChildren()
                .addAll(
                        name,
                        slider,
                        new Label(
                                "A TIFF export restores every plane, each by itself: this is not 3-D deconvolution."));
        getStyleClass().add("status-bar");
        slider.valueProperty().addListener((observable, old, now) -> follow());
        session.documentProperty().addListener((observable, old, open) -> show(open));
        Controls.show(this, false);
    }

    private void show(@Nullable Document open) {
        // A change of plane closes the last one first.
        if (open == null) {
            return;
        }
        Header header = open.file().tags().header();
        boolean isStack = header != null && Stack.isPartOfOne(open.file());
        Controls.show(this, isStack);
        if (!reading) {
            plane = 0;
            slider.setValue(0);
        }
        file = isStack ? open.path() : null;
        if (header != null && isStack) {
            slider.setMax(header.planes() - 1);
            name.setText(
                    "Plane " + (plane + 1) + " of " + header.planes() + ", channel " + (header.channelOf(plane) + 1));
        }
    }

    /** Reads one plane at a time, and then the one at which the slider has come to stand. */
    private void follow() {
        Path stack = file;
        Document open = session.documentProperty().get();
        int wanted = (int) Math.round(slider.getValue());
        if (stack == null || open == null || reading || wanted == plane) {
            return;
        }
        reading = true;
        workspace
                .files()
                .run(
                        () -> Document.of(open.name(), stack, PictureFile.readPlane(stack, wanted)),
                        next -> {
                            if (open.equals(session.documentProperty().get())) {
                                plane = wanted;
                                session.open(next, session.settings().get());
                            } else {
                                slider.setValue(plane);
                                show(session.documentProperty().get());
                            }
                            reading = false;
                            follow();
                        },
                        failure -> {
                            reading = false;
                            workspace.notices().error(failure);
                        });
    }
}
