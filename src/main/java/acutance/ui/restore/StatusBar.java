package acutance.ui.restore;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.job.NoBlurMessage;
import acutance.restore.Progress;
import acutance.restore.SearchProgress;
import acutance.solver.Stop;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.model.Document;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import acutance.ui.viewer.Viewport;
import acutance.ui.viewer.ZoomBar;
import atlantafx.base.theme.Styles;
import java.util.StringJoiner;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Progress, the pixel under the pointer, and the zoom. */
final class StatusBar extends HBox {
    private final Session session;

    private final ProgressBar progress = new ProgressBar(0);
    private final Label status = new Label();
    private final Label facts = new Label();

    StatusBar(Session session, Viewport viewport, BooleanProperty charted) {
        this.session = session;

        progress.getStyleClass().add(Styles.SMALL);
        progress.setAccessibleText("Progress");
        progress.setMinWidth(120);
        status.setId("status");
        facts.setId("facts");
        facts.setMinWidth(USE_PREF_SIZE);
        ToggleButton charts = Controls.explained(
                new ToggleButton("Charts"),
                "Show the solver's error and ω, sweep by sweep" + Controls.keys("Shortcut+G"));
        charts.setId("charts");
        charts.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
        charts.setMinWidth(USE_PREF_SIZE);
        charts.selectedProperty().bindBidirectional(charted);
        getChildren().addAll(progress, status, Controls.spacer(), facts, charts, new ZoomBar(viewport));
        getStyleClass().add("status-bar");
        viewport.pointerProperty().addListener((observable, old, pixel) -> showFacts(pixel));
        session.onChange(() -> {
            showProgress();
            showFacts(viewport.pointerProperty().get());
        });
    }

    private void showProgress() {
        Run running = session.runningProperty().get();
        Run shown = session.shownProperty().get();
        boolean searching = session.findings().isFindingBlur();
        Controls.show(progress, running != null || searching);
        if (searching) {
            SearchProgress search = session.findings().progressProperty().get();
            progress.setProgress(search == null ? 0 : search.fraction());
            status.setText("Looking for the blur…");
        } else if (running != null) {
            progress.setProgress(running.fraction().orElse(ProgressBar.INDETERMINATE_PROGRESS));
            status.setText(during(running));
        } else {
            status.setText(shown == null ? "Press Deblur to begin." : after(shown));
        }
    }

    private static String during(Run run) {
        if (run.history().isEmpty()) {
            return "Starting…";
        }
        return (run.isWhole() ? "Sweep " : "Preview: sweep ") + run.history().size() + " · about "
                + time(Math.ceil(run.secondsLeft().orElse(0))) + " left";
    }

    private static String after(Run run) {
        int sweeps = run.history().size();
        if (sweeps == 0) {
            return NoBlurMessage.of(run.restoration().plan())
                    .map(text -> "Not deblurred: " + text + ".")
                    .orElse("No sweeps were run.");
        }
        Progress last = run.history().get(sweeps - 1);
        String ending = run.stop() == Stop.CANCELLED ? "stopped after " : "finished after ";
        String text = (run.restoration().plan().isVolume()
                        ? "Whole stack, in 3-D: "
                        : run.isWhole() ? "Whole picture: " : "Preview: ")
                + ending + sweeps + (sweeps == 1 ? " sweep" : " sweeps") + " in " + time(run.seconds());
        return last.error().isEmpty()
                ? text
                : text + " · true error " + Numbers.format(100 * last.error().getAsDouble(), 3) + "%";
    }

    private static String time(double seconds) {
        long whole = Math.round(seconds);
        return whole < 60
                ? Numbers.format(Math.max(0.001, seconds), 2) + " s"
                : whole / 60 + " min " + whole % 60 + " s";
    }

    private void showFacts(@Nullable Region pixel) {
        Document open = session.documentProperty().get();
        if (open == null) {
            return;
        }
        Picture picture = open.picture();
        int depth = open.file().depth();
        if (pixel == null || !picture.bounds().contains(pixel)) {
            facts.setText(picture.width() + " × " + picture.height() + " · " + depth + "-bit "
                    + (picture.channels() == 1 ? "grey" : "colour"));
        } else {
            Picture after = afterAt(pixel);
            facts.setText("x " + pixel.x() + ", y " + pixel.y() + ":  " + levels(picture.crop(pixel), open.file())
                    + (after == null ? "" : " → " + levels(after, open.file())));
        }
    }

    private @Nullable Picture afterAt(Region pixel) {
        Run run = session.shownProperty().get();
        if (run == null || !run.region().contains(pixel)) {
            return null;
        }
        return run.restoration()
                .unclipped(
                        new Region(
                                pixel.x() - run.region().x(),
                                pixel.y() - run.region().y(),
                                1,
                                1),
                        1,
                        session.settings().get());
    }

    private static String levels(Picture pixel, PictureFile file) {
        StringJoiner text = new StringJoiner(" ");
        for (int channel = 0; channel < pixel.channels(); channel++) {
            double number = file.numberOf(pixel.plane(channel)[0]);
            text.add(file.depth() > 16 ? Numbers.format(number, 5) : Long.toString(Math.round(number)));
        }
        return text.toString();
    }
}
