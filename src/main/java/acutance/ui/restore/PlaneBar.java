package acutance.ui.restore;

import acutance.job.StackPlans;
import acutance.ui.controls.Controls;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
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
    private final Label hint = new Label();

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
        getChildren().addAll(name, slider, hint);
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
        StackPlans plans = open.stack();
        Controls.show(this, plans != null);
        if (plans != null) {
            slider.setMax(plans.stack().planes() - 1);
            hint.setText(
                    plans.stack().isMosaic()
                            ? "Bayer frame: each site is shown at half size, and sizes are in its pixels. The export joins all four."
                            : "A TIFF export, or FITS for FITS, restores every plane by itself: this is not 3-D deconvolution.");
            name.setText("Plane " + (open.plane() + 1) + " of " + plans.stack().planes() + ", channel "
                    + (plans.stack().channelOf(open.plane()) + 1));
        }
        if (!reading) {
            slider.setValue(open.plane());
        }
    }

    /** Reads one plane at a time, and then the one at which the slider has come to stand. */
    private void follow() {

        Document open = session.documentProperty().get();
        int wanted = (int) Math.round(slider.getValue());
        if (open == null || open.stack() == null || reading || wanted == open.plane()) {
            return;
        }
        reading = true;
        workspace
                .files()
                .run(
                        () -> open.atPlane(wanted),
                        next -> {
                            if (open.equals(session.documentProperty().get())) {

                                session.open(next, session.settings().get());
                            } else {
                                reading = false;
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
