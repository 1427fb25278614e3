package acutance.ui.restore;

import acutance.codec.Header.Place;
import acutance.io.Stack;
import acutance.job.StackPlans;
import acutance.ui.controls.Controls;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A slider for each axis of a stack. It shows only while one is open. */
final class PlaneBar extends HBox {
    private final Session session;
    private final Workspace workspace;
    private final Axis z = new Axis("z");
    private final Axis channel = new Axis("channel");
    private final Axis time = new Axis("time");
    private final ToggleButton sides = Controls.explained(
            new ToggleButton("Side views"), "Cuts through the point that you click, and the maximum projection");
    private final Label hint = new Label(
            "Bayer frame: each site is shown at half size, and sizes are in its pixels. The export joins all four.");
    private boolean busy;

    private final class Axis extends HBox {
        final Label name = new Label();
        final Slider slider = new Slider(0, 1, 0);

        Axis(String id) {
            super(8);
            slider.setId(id);
            slider.setAccessibleText(id);
            slider.setBlockIncrement(1);
            slider.getStyleClass().add(Styles.SMALL);
            slider.valueProperty().addListener((observable, old, now) -> follow());
            name.setId(id + "-name");
            name.setMinWidth(92);
            setAlignment(Pos.CENTER_LEFT);
            setHgrow(slider, Priority.ALWAYS);
            setHgrow(this, Priority.ALWAYS);
            getChildren().addAll(name, slider);
        }

        int position() {
            return (int) Math.round(slider.getValue());
        }

        void show(String title, int position, int count, boolean move) {
            Controls.show(this, count > 1);
            name.setText(title + " " + (position + 1) + " of " + count);
            slider.setMax(count - 1);
            if (move) {
                slider.setValue(position);
            }
        }
    }

    PlaneBar(Session session, Workspace workspace, BooleanProperty showsSides) {
        this.session = session;
        this.workspace = workspace;
        sides.setId("side-views");
        sides.getStyleClass().add(Styles.SMALL);
        sides.selectedProperty().bindBidirectional(showsSides);
        getChildren().addAll(z, channel, time, sides, hint);
        getStyleClass().add("status-bar");
        session.documentProperty().addListener((observable, old, open) -> show(open));
        Controls.show(this, false);
    }

    /** A mosaic's sites take the place of z. */
    private void show(@Nullable Document open) {
        StackPlans plans = open == null ? null : open.stack();
        Controls.show(this, plans != null);
        if (open == null || plans == null) {
            return;
        }
        boolean move = !busy;
        busy = true;
        Stack stack = plans.stack();
        Place place = stack.isMosaic() ? new Place(0, open.plane(), 0) : stack.placeOf(open.plane());
        z.show(
                stack.isMosaic() ? "Site" : "Z",
                place.z(),
                stack.isMosaic()
                        ? stack.planes()
                        : stack.throughFocus(open.plane()).size(),
                move);
        channel.show("Channel", place.channel(), stack.isMosaic() ? 1 : stack.channels(), move);
        time.show(stack.isSpectral() ? "Plane" : "Time", place.time(), stack.isMosaic() ? 1 : stack.timePoints(), move);
        Controls.show(sides, open.hasDepth());
        Controls.show(hint, stack.isMosaic());
        busy = !move;
    }

    /** Reads one plane at a time, and then the one at which the sliders have come to stand. */
    private void follow() {
        Document open = session.documentProperty().get();
        StackPlans plans = open == null ? null : open.stack();
        if (open == null || plans == null || busy) {
            return;
        }
        int wanted = plans.stack().isMosaic()
                ? z.position()
                : plans.stack().planeAt(new Place(channel.position(), z.position(), time.position()));
        if (wanted == open.plane()) {
            return;
        }
        busy = true;
        workspace
                .files()
                .run(
                        () -> open.atPlane(wanted),
                        next -> {
                            if (open.equals(session.documentProperty().get())) {
                                session.showPlane(next);
                                busy = false;
                                follow();
                            } else {
                                busy = false;
                                show(session.documentProperty().get());
                            }
                        },
                        failure -> {
                            busy = false;
                            workspace.notices().error(failure);
                        });
    }
}
