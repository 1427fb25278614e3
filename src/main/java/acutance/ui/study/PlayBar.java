package acutance.ui.study;

import acutance.experiment.Figures;
import acutance.experiment.Outcome;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Plays, pauses and steps the runs, and goes to any sweep. */
final class PlayBar extends HBox {
    /** In sweeps a second. */
    private static final List<Integer> SPEEDS = List.of(1, 3, 10, 30);

    private static final int USUAL_SPEED = 3;

    private final StudyModel model;
    private final Button play;
    private final Button least;
    private final Slider slider = Controls.explained(new Slider(0, 1, 0), "The sweep that is shown, and exported");
    private final Label sweep = new Label();
    private final Clock clock = new Clock();
    private int speed = USUAL_SPEED;
    private boolean showing;

    PlayBar(StudyModel model, Node differences) {
        this.model = model;
        play = Controls.button(Feather.PLAY, "Play", "Play or pause (Space)", this::toggle);
        play.setId("study-play");
        play.setMinWidth(82);
        Button first = Controls.iconButton(Feather.SKIP_BACK, "Go to the start", () -> model.seek(0));
        Button back = Controls.iconButton(Feather.CHEVRON_LEFT, "One sweep back", () -> model.seek(model.sweep() - 1));
        Button step = Controls.iconButton(Feather.CHEVRON_RIGHT, "One sweep on", () -> model.seek(model.sweep() + 1));
        Button last = Controls.iconButton(Feather.SKIP_FORWARD, "Go to the end", () -> model.seek(Integer.MAX_VALUE));
        back.setId("study-back");
        step.setId("study-step");
        last.setId("study-end");
        least = Controls.button(
                Feather.TARGET,
                "Least error",
                "Go to the sweep at which the selected run came nearest to the original",
                () -> leastError().ifPresent(row -> model.seek(row.sweep())));
        least.setId("study-least");
        // In a narrow window it is left with its icon.
        least.setMinWidth(32);
        Choice<Integer> speeds = new Choice<>(SPEEDS, value -> value + " a second", value -> speed = value);
        speeds.show(speed);
        speeds.setId("study-speed");
        speeds.setAccessibleText("Sweeps a second");

        slider.setId("study-sweep");
        slider.setAccessibleText("The sweep that is shown");
        slider.setBlockIncrement(1);
        slider.setMinWidth(60);
        slider.valueProperty().addListener((observable, old, now) -> {
            if (!showing) {
                model.seek((int) Math.round(now.doubleValue()));
            }
        });
        sweep.setId("study-position");
        sweep.setMinWidth(122);
        List.of(play, least, slider).forEach(control -> control.getStyleClass().add(Styles.SMALL));
        setHgrow(slider, Priority.ALWAYS);
        getChildren()
                .addAll(
                        play,
                        new HBox(first, back, step, last),
                        slider,
                        sweep,
                        Controls.explained(speeds, "Sweeps a second"),
                        least,
                        differences);
        getStyleClass().add("play-bar");
        model.onChange(this::update);
    }

    void toggle() {
        if (model.isPlaying()) {
            model.seek(model.sweep());
        } else {
            model.play();
        }
    }

    private Optional<Figures> leastError() {
        return model.outcomes().stream().skip(model.selected()).findFirst().flatMap(Outcome::leastError);
    }

    private void update() {
        play.setText(model.isPlaying() ? "Pause" : model.isAtEnd() && model.sweep() > 0 ? "Replay" : "Play");
        ((FontIcon) play.getGraphic()).setIconCode(model.isPlaying() ? Feather.PAUSE : Feather.PLAY);
        least.setDisable(leastError().isEmpty());
        showing = true;
        slider.setMax(Math.max(1, model.lastSweep()));
        if (!slider.isValueChanging()) {
            slider.setValue(model.sweep());
        }
        showing = false;
        sweep.setText("Sweep " + model.sweep() + (model.isSolving() ? "" : " of " + model.lastSweep()));
        clock.setRunning(model.isPlaying());
    }

    /** Counts by the time that has passed, so that the speed holds where frames are slow. */
    private final class Clock extends AnimationTimer {
        private boolean running;
        private long counted;

        void setRunning(boolean wanted) {
            if (wanted && !running) {
                counted = 0;
                start();
            } else if (!wanted) {
                stop();
            }
            running = wanted;
        }

        @Override
        public void handle(long now) {
            long period = 1_000_000_000L / speed;
            counted = counted == 0 || !model.isCurrent() ? now : counted;
            long due = (now - counted) / period;
            if (due > 0) {
                counted += due * period;
                model.advance((int) due);
            }
        }
    }
}
