package acutance.ui.compare;

import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Pauses and steps a comparison, goes back through its sweeps, and turns its pictures into differences. */
final class TimelineBar extends HBox {
    private final CompareModel model;
    private final ToggleButton pause = Controls.explained(
            new ToggleButton("Pause", new FontIcon(Feather.PAUSE)),
            "Hold the runs after this sweep, or let them go on");
    private final Slider slider = Controls.explained(new Slider(0, 1, 1), "Go back through the sweeps");
    private final Label sweep = new Label();
    private final CheckBox differences = Controls.explained(
            new CheckBox("Differences"),
            "Show each run less the best, " + RunGrid.GAIN
                    + " times as strong. The best has the least true error, or else the least objective.");
    private boolean showing;

    TimelineBar(CompareModel model) {
        this.model = model;
        Button step = Controls.button(Feather.SKIP_FORWARD, "Step", "Make one sweep of every run", model::step);
        step.setId("compare-step");
        pause.setId("compare-pause");
        slider.setId("compare-sweep");
        differences.setId("compare-differences");
        List.of(step, pause, slider).forEach(control -> control.getStyleClass().add(Styles.SMALL));
        List.of(step, pause, differences).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        pause.setOnAction(event -> model.setPaused(pause.isSelected()));
        differences.setOnAction(event -> model.showDifferences(differences.isSelected()));
        slider.setAccessibleText("The sweep that is shown");
        slider.setBlockIncrement(1);
        slider.valueProperty().addListener((observable, old, now) -> {
            int wanted = (int) Math.round(now.doubleValue());
            if (!showing) {
                model.lookAt(wanted < slider.getMax() ? wanted : Integer.MAX_VALUE);
            }
        });
        sweep.setMinWidth(76);
        setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(pause, step, slider, sweep, differences);
        getStyleClass().add("timeline-bar");
        model.onChange(this::update);
    }

    private void update() {
        Round round = model.round(Round.Kind.COMPARISON);
        int last = round == null ? 0 : round.sweeps();
        pause.setDisable(round == null || !round.isRunning());
        pause.setSelected(round != null && round.isRunning() && round.gate.isPaused());
        slider.setDisable(round == null || last == 0 || round.timeline.isEmpty());
        differences.setDisable(last == 0);
        showing = true;
        slider.setMax(Math.max(1, last));
        if (model.earlierSweep().isEmpty() && !slider.isValueChanging()) {
            slider.setValue(slider.getMax());
        }
        showing = false;
        sweep.setText(last == 0 ? "" : "Sweep " + model.earlierSweep().orElse(last));
    }
}
