package acutance.ui.restore;

import acutance.image.Region;
import acutance.restore.Option;
import acutance.restore.Search;
import acutance.ui.controls.Controls;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import acutance.ui.viewer.RegionPicker;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The ways to take the blur from a place in the picture. */
final class BlurPicks extends HBox {
    /** A click stands for a square of this share of the picture's shorter side, and of at least the second many pixels. */
    private static final double SUBJECT_SHARE = 0.3;

    private static final int LEAST_SUBJECT = 320;

    /** @param picked is told when the user has picked something */
    BlurPicks(Session session, PicturePane pictures, ObservableValue<Boolean> scientific, Runnable picked) {
        super(4);
        SettingsHistory history = session.settings();
        RegionPicker picker = pictures.picker();
        Consumer<Search> seek = search -> {
            history.change(settings -> settings.search(search).blurRegion(null));
            picked.run();
        };
        Button subject = pick(
                pictures,
                "pick-subject",
                "Subject",
                "Click what should be sharp, such as a face, to take the blur from there",
                () -> picker.pick("Click what should be sharp, or drag over it.", true, region -> {
                    Search search = BlurSection.searchFor(history.area());
                    history.change(settings -> settings.search(search).blurRegion(around(region, session)));
                    picked.run();
                }));
        Button streak = pick(
                pictures,
                "pick-streak",
                "Streak",
                "Drag along a streak to set a straight motion",
                () -> picker.pickLine(
                        "Drag from one end of a streak to the other. The wheel zooms.",
                        (from, to) -> seek.accept(Search.streak(from.x(), from.y(), to.x(), to.y()))));
        Button trail = pick(
                pictures,
                "pick-trail",
                "Light trail",
                "Click the trail that a small lamp has drawn, to take the shake from it",
                () -> picker.pickPoint(
                        "Click a lamp's trail that stands alone.",
                        pixel -> seek.accept(Search.trail(pixel.x(), pixel.y()))));
        Button star = pick(
                pictures,
                "pick-point",
                "Star",
                "Measure the blur from one star or bead that is not saturated",
                () -> picker.pickPoint(
                        "Click a star or a bead.", pixel -> seek.accept(Search.point(pixel.x(), pixel.y()))));
        Label name = new Label("Pick a");
        name.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(name, subject, streak, trail, star);
        Runnable update = () -> {
            boolean points =
                    scientific.getValue() || history.area().get(Option.SEARCH).isPoints();
            Controls.show(star, points);
            Controls.show(trail, !points);
        };
        scientific.subscribe(now -> update.run());
        history.onChange(update);
    }

    private static Button pick(PicturePane pictures, String id, String name, String help, Runnable begin) {
        Button button = Controls.small(id, name, help, () -> {
            pictures.putToolsDown();
            begin.run();
        });
        button.setMaxWidth(Double.MAX_VALUE);
        setHgrow(button, Priority.ALWAYS);
        return button;
    }

    private static Region around(Region picked, Session session) {
        Region bounds = Objects.requireNonNull(session.documentProperty().get())
                .picture()
                .bounds();
        int side = (int) Math.max(LEAST_SUBJECT, SUBJECT_SHARE * Math.min(bounds.width(), bounds.height()));
        return picked.width() * picked.height() == 1 ? bounds.around(picked, side, side) : picked;
    }
}
