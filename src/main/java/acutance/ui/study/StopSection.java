package acutance.ui.study;

import acutance.experiment.study.StudySettings;
import acutance.restore.Prior;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** When a study's runs end. */
final class StopSection extends VBox {
    private static final int MOST_SWEEPS = 10_000;
    private static final double USUAL_DISTANCE = 0.001;
    private static final double USUAL_TOLERANCE = 0.01;

    private enum Rule {
        DISTANCE("Near the minimum"),
        STEP("At a short step"),
        SWEEPS("After all sweeps");

        private final String title;

        Rule(String title) {
            this.title = title;
        }
    }

    private final StudyModel model;

    StopSection(StudyModel model) {
        this.model = model;
        Choice<Rule> rule = new Choice<>(
                List.of(),
                value -> value.title,
                value -> stopAt(value == Rule.DISTANCE ? USUAL_DISTANCE : 0, value == Rule.STEP ? USUAL_TOLERANCE : 0));
        rule.setId("study-stop");
        NumberField distance =
                NumberField.of(100 * StudySettings.LEAST_DISTANCE, 50, percent -> stopAt(percent / 100, 0));
        NumberField tolerance = NumberField.of(1e-9, 1e6, step -> stopAt(0, step));
        NumberField sweeps = NumberField.of(
                1, MOST_SWEEPS, count -> model.change(settings -> settings.sweeps((int) Math.round(count))));
        sweeps.setId("study-sweeps");
        List.of(distance, tolerance, sweeps)
                .forEach(field -> field.getStyleClass().add("choice"));
        HBox distanceRow = Controls.row("Within, %", distance, "Stop once V is at most this much above its minimum");
        HBox toleranceRow = Controls.row("Step", tolerance, "Stop once ‖x⁺ − x‖ is at most this");
        HBox sweepsRow = Controls.row("Most sweeps", sweeps, "No run makes more");
        getChildren()
                .addAll(
                        Controls.row(
                                "Stop",
                                rule,
                                "A test on the step favours a small ω, whose steps are all short. The distance from the minimum is fair, but needs Tikhonov's regularisation, which has one minimum."),
                        distanceRow,
                        toleranceRow,
                        sweepsRow);
        getStyleClass().add("section");
        model.onChange(() -> {
            StudySettings settings = model.settings();
            Rule now = settings.isRace() ? Rule.DISTANCE : settings.tolerance() > 0 ? Rule.STEP : Rule.SWEEPS;
            rule.show(
                    Stream.of(Rule.values())
                            .filter(each ->
                                    each != Rule.DISTANCE || settings.solver().prior() == Prior.SMOOTH)
                            .toList(),
                    now);
            distance.show(100 * settings.distance());
            tolerance.show(settings.tolerance());
            sweeps.show((double) settings.sweeps());
            Controls.show(distanceRow, now == Rule.DISTANCE);
            Controls.show(toleranceRow, now == Rule.STEP);
        });
    }

    private void stopAt(double distance, double tolerance) {
        StudySettings settings = model.settings();
        model.set(new StudySettings(
                settings.solver().toBuilder().tolerance(tolerance).build(), settings.side(), distance));
    }
}
