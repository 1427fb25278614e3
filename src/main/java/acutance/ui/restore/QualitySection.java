package acutance.ui.restore;

import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.controls.Segments;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The prior, its weight, and how the values are treated. */
final class QualitySection extends VBox {
    private final Session session;
    private final Segments<Prior> prior;
    private final Label about = Controls.note("");
    private final NumberSlider strength;
    private final NumberSlider amount;
    private final NumberField noise;
    private final CheckBox gray = new CheckBox("Grey");
    private final CheckBox linear = new CheckBox("Linear light");

    QualitySection(Session session) {
        this.session = session;
        SettingsHistory history = session.settings();
        prior = new Segments<Prior>(value -> history.change(settings -> settings.prior(value)))
                .add(Prior.NONE, "None", "Plain least squares, with no prior (--prior none)")
                .add(Prior.SMOOTH, "Gentle", "Tikhonov regularisation of the gradient (--prior smooth)")
                .add(Prior.EDGES, "Standard", "Keeps edges and smooths between them (--prior edges)")
                .add(
                        Prior.PATCHES,
                        "Best",
                        "Plug-and-play with a denoiser that groups similar patches (--prior patches)");
        strength = new NumberSlider(
                        "Smoothing",
                        "×",
                        Scale.logarithmic(0.1, 10, 0.001, 1000),
                        "More hides grain and ripples; less keeps fine detail. A factor on the prior's automatic weight.",
                        value -> history.slide("strength", settings -> settings.strength(value)))
                .withId("strength");
        amount = new NumberSlider(
                        "Amount",
                        "%",
                        new Scale(0, 100, 1, 0, 100),
                        "How much of the result to use. The rest is the picture as it came.",
                        value -> history.slide("amount", settings -> settings.set(Option.AMOUNT, value / 100)))
                .withId("amount");
        noise = NumberField.optional(0, 1, value -> history.change(settings -> settings.noise(value)));
        noise.getStyleClass().add("wide");
        Controls.explained(gray, "Turn colour to grey first, which is also three times as fast");
        Controls.explained(
                linear,
                "Work on the light itself, not its gamma-encoded values. Try it on a real photograph that shows ripples, echoes or dark rings.");
        gray.setOnAction(event -> history.change(settings -> settings.gray(gray.isSelected())));
        linear.setOnAction(event -> setLinear(linear.isSelected()));
        getChildren()
                .addAll(
                        Controls.heading("Quality"),
                        prior,
                        about,
                        strength,
                        amount,
                        Controls.row(
                                "Noise",
                                noise,
                                "The picture's grain, as a standard deviation on the scale 0 to 1. Leave it empty to have it measured."),
                        new HBox(20, gray, linear));
        getStyleClass().add("section");

        session.onChange(this::update);
        update();
    }

    /** An automatic blur may bring linear light with it, so turning that off sets the blur by hand. */
    private void setLinear(boolean wanted) {
        Plan plan = Optional.ofNullable(session.findings().planProperty().get())
                .flatMap(made -> made.withSettings(session.settings().get()))
                .orElse(null);
        boolean found =
                session.findings().isLinear() && !session.settings().get().linear();
        session.settings()
                .change(settings ->
                        (found && plan != null ? plan.settingsWithBlur().toBuilder() : settings).linear(wanted));
    }

    private void update() {
        RestoreSettings settings = session.settings().get();
        Plan plan = session.findings().planProperty().get();
        Document open = session.documentProperty().get();
        prior.show(settings.prior());
        about.setText(
                switch (settings.prior()) {
                    case NONE -> "No smoothing at all: for studying the solver. Noise soon swamps the picture.";
                    case SMOOTH -> "Smooth everywhere; edges stay a little soft.";
                    case EDGES -> "Crisp edges and clean areas, quickly.";
                    case PATCHES -> "The finest detail, but much slower.";
                });
        about.pseudoClassStateChanged(Styles.STATE_WARNING, settings.prior() == Prior.NONE);
        strength.show(settings.strength());
        strength.setDisable(settings.prior() == Prior.NONE);
        amount.show(Numbers.round(100 * settings.get(Option.AMOUNT), 6));
        noise.show(settings.noise());
        noise.setPromptText(
                plan == null || plan.settings().noise() != null ? "Auto" : "Auto: " + Numbers.format(plan.noise(), 2));
        gray.setSelected(settings.gray());
        Controls.show(gray, open == null || open.picture().channels() > 1);
        linear.setSelected(session.findings().isLinear());
        linear.setText(session.findings().isLinear() && !settings.linear() ? "Linear light (found)" : "Linear light");
    }
}
