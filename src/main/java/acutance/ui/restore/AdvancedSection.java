package acutance.ui.restore;

import acutance.blur.BlurField;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.PriorChoice;
import acutance.restore.RestoreSettings;
import acutance.text.Numbers;
import acutance.ui.blur.LocalKernels;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What few pictures need, folded away until it is wanted. */
final class AdvancedSection extends TitledPane {
    private final Session session;
    private final SettingsHistory history;
    private final LocalKernels overlay;
    private final Choice<PriorChoice> prior;
    private final Choice<Field> field;
    private final NumberField noise;
    private final CheckBox showField = Controls.explained(
            new CheckBox("Show it over the picture"), "Draw the blur at places all over the picture");
    private final CheckBox gray =
            Controls.explained(new CheckBox("Grey"), "Turn colour to grey first, which is also three times as fast");
    private final CheckBox linear = Controls.explained(
            new CheckBox("Linear light"),
            "Undo the gamma first. Try it on a real photograph that shows ripples, echoes or dark rings.");
    private final HBox solver;

    AdvancedSection(Session session, LocalKernels overlay) {
        this.session = session;
        this.overlay = overlay;
        history = session.settings();
        prior = new Choice<>(
                List.of(PriorChoice.values()),
                AdvancedSection::title,
                value -> history.change(settings -> settings.priorChoice(value)));
        prior.setId("prior");
        field = new Choice<>(
                List.of(Field.AUTO, Field.UNIFORM, Field.VARYING, Field.DEPTH),
                value -> value.equals(Field.AUTO)
                        ? "Auto"
                        : value.equals(Field.UNIFORM) ? "Uniform" : value.equals(Field.DEPTH) ? "By depth" : "Varying",
                value -> history.change(settings -> settings.set(Option.FIELD, value)));
        field.setId("field");
        field.getStyleClass().add("narrow");
        showField.setId("show-field");
        showField.setOnAction(event -> update());
        noise = NumberField.optional(0, 1, value -> history.change(settings -> settings.noise(value)));
        noise.getStyleClass().add("wide");
        gray.setOnAction(event -> history.change(settings -> settings.gray(gray.isSelected())));
        linear.setOnAction(event -> setLinear(linear.isSelected()));
        solver = Controls.line(
                Controls.note("The solver follows a settings file."),
                Controls.spacer(),
                Controls.small(
                        "reset-solver",
                        "Reset",
                        "Let the program choose the method, the start and when to stop",
                        () -> history.change(AdvancedSection::withUsualSolver)));
        setContent(new VBox(
                8,
                Controls.row(
                        "Quality",
                        prior,
                        "The prior. Best is the neural network for photographs, and Keep edges for measured data."),
                Controls.row(
                        "Blur across the picture",
                        field,
                        "A hand also rolls the camera, and a lens is softer in its corners. Auto follows that where it explains the picture better."),
                showField,
                Controls.row(
                        "Noise",
                        noise,
                        "The picture's grain, as a standard deviation on the scale 0 to 1. Leave it empty to have it measured."),
                new HBox(20, gray, linear),
                solver));
        setText("Advanced");
        setId("advanced");
        setAnimated(false);
        setExpanded(false);
        history.onChange(this::update);
        session.findings().planProperty().addListener((observable, old, now) -> update());
        update();
    }

    private static String title(PriorChoice prior) {
        return switch (prior) {
            case AUTO -> "Best";
            case LEARNED -> "Neural network";
            case EDGES -> "Keep edges";
            case PATCHES -> "Similar patches (slow)";
            case SMOOTH -> "Gentle";
            case NONE -> "None (noisy)";
        };
    }

    private static RestoreSettings.Builder withUsualSolver(RestoreSettings.Builder settings) {
        RestoreSettings usual = RestoreSettings.DEFAULT;
        return settings.algorithm(usual.algorithm())
                .omega(usual.omega())
                .wolfe(usual.wolfe())
                .order(usual.order())
                .start(usual.start())
                .boundary(null)
                .sweeps(null)
                .tolerance(null);
    }

    /** An automatic blur may bring linear light with it, so turning that off sets the blur by hand. */
    private void setLinear(boolean wanted) {
        boolean found = session.findings().isLinear() && !history.area().linear();
        history.change(settings -> session.findings()
                .asFound()
                .filter(unused -> found)
                .map(RestoreSettings::toBuilder)
                .orElse(settings)
                .linear(wanted));
    }

    private void update() {
        RestoreSettings settings = history.area();
        Document open = session.documentProperty().get();
        Optional<BlurField> found = session.findings().field();
        prior.show(settings.priorChoice());
        field.show(settings.get(Option.FIELD).asked());
        showField.setDisable(found.isEmpty());
        overlay.show(showField.isSelected() ? found.orElse(null) : null);
        noise.show(settings.noise());
        noise.setPromptText(session.findings()
                .ofArea()
                .map(plan -> "Auto: " + Numbers.format(plan.noise(), 2))
                .orElse("Auto"));
        gray.setSelected(settings.gray());
        gray.setDisable(open != null && open.picture().channels() == 1);
        linear.setSelected(session.findings().isLinear());
        linear.setText(session.findings().isLinear() && !settings.linear() ? "Linear light (found)" : "Linear light");
        Controls.show(solver, !withUsualSolver(settings.toBuilder()).build().equals(settings));
    }
}
