package acutance.ui.restore;

import acutance.restore.Option;
import acutance.restore.Prior;
import acutance.settings.ValueText;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.mask.MaskPainter;
import acutance.ui.mask.MaskPainter.Target;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;

/** How strong the result is, the brushes that repair it, and its snapshot. */
final class ResultSection extends VBox {
    ResultSection(Session session, MaskPainter painter) {
        SettingsHistory history = session.settings();
        NumberSlider strength = new NumberSlider(
                        "Smoothing",
                        "×",
                        Scale.logarithmic(0.1, 10, 0.001, 1000),
                        "More hides grain and ripples; less keeps fine detail. It is a factor on the regularisation.",
                        value -> history.slide("strength", settings -> settings.strength(value)))
                .withId("strength");
        NumberSlider amount = new NumberSlider(
                        "Amount",
                        "%",
                        new Scale(0, 100, 1, 0, 100),
                        "How much of the result to use. The rest is the picture as it came.",
                        value -> history.slide("amount", settings -> settings.set(Option.AMOUNT, value / 100)))
                .withId("amount");
        ToggleButton snapshot =
                toggle("snapshot", "Snapshot", "Keep this try on the left, to compare the next one with");
        snapshot.setOnAction(event -> {
            if (snapshot.isSelected()) {
                session.snapshot().take(false);
            } else {
                history.set(history.get(), null);
            }
        });
        getChildren()
                .addAll(
                        Controls.line(Controls.heading("Result"), Controls.spacer(), snapshot),
                        strength,
                        amount,
                        Controls.line(
                                new Label("Repair with a brush"),
                                Controls.spacer(),
                                brush(
                                        painter,
                                        Target.FADE,
                                        "Fade",
                                        "Paint the original back in, over an eye or a lamp"),
                                brush(
                                        painter,
                                        Target.CALM,
                                        "Calm",
                                        "Paint ripples and grain away, and keep the edges")));
        getStyleClass().add("section");
        Runnable update = () -> {
            strength.show(history.area().strength());
            strength.setDisable(history.get().prior() == Prior.NONE);
            amount.show(Numbers.round(100 * history.get().get(Option.AMOUNT), 6));
            snapshot.setSelected(history.snapshot() != null);
        };
        history.onChange(update);
        update.run();
    }

    private static ToggleButton brush(MaskPainter painter, Target target, String name, String help) {
        ToggleButton button = toggle(ValueText.word(target), name, help);
        button.setOnAction(event -> painter.toggle(target));
        painter.targetProperty().addListener((observable, old, now) -> button.setSelected(now == target));
        return button;
    }

    private static ToggleButton toggle(String id, String name, String help) {
        ToggleButton button = Controls.explained(new ToggleButton(name), help);
        button.setId(id);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }
}
