package acutance.ui.restore;

import acutance.blur.Boundary;
import acutance.restore.Algorithm;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Start;
import acutance.sweep.Order;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.SolverNames;
import acutance.ui.controls.WolfeFields;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;

/** The method and its constants, folded away until they are wanted. */
final class SolverSection extends TitledPane {
    private static final int MOST_SWEEPS = 1_000_000;

    private final Session session;
    private final Choice<Algorithm> method;
    private final NumberSlider omega;
    private final WolfeFields wolfe;
    private final VBox constants;
    private final Choice<Order> order;
    private final Choice<Start> start;
    private final Choice<Optional<Boundary>> boundary;
    private final NumberField sweeps;
    private final NumberField tolerance;

    SolverSection(Session session) {
        this.session = session;
        SettingsHistory history = session.settings();
        method = new Choice<>(
                List.of(Algorithm.values()),
                SolverNames::of,
                value -> history.change(settings -> settings.algorithm(value)));
        method.setId("method");
        omega = SolverNames.omegaSlider(value -> history.slide("omega", settings -> settings.omega(value)))
                .withId("omega");
        wolfe = new WolfeFields(rule -> history.change(settings -> settings.wolfe(rule)));
        constants = new VBox(Controls.note("Wolfe constants"), wolfe);
        order = new Choice<>(
                List.of(Order.values()), SolverNames::of, value -> history.change(settings -> settings.order(value)));
        start = new Choice<>(
                List.of(Start.values()), SolverNames::of, value -> history.change(settings -> settings.start(value)));
        boundary = new Choice<>(
                List.of(Optional.empty(), Optional.of(Boundary.REPLICATE), Optional.of(Boundary.OPEN)),
                value -> value.map(SolverNames::of).orElse("Automatic"),
                value -> history.change(settings -> settings.boundary(value.orElse(null))));
        sweeps = NumberField.optionalWhole(0, MOST_SWEEPS, value -> history.change(settings -> settings.sweeps(value)));
        sweeps.setId("sweeps");
        tolerance = NumberField.optional(0, 1e6, value -> history.change(settings -> settings.tolerance(value)));
        tolerance.setId("tolerance");
        sweeps.getStyleClass().add("choice");
        tolerance.getStyleClass().add("choice");
        Button usual = Controls.button(
                "Defaults",
                "Put everything but the blur back as it was at first",
                () -> history.change(settings -> RestoreSettings.DEFAULT.toBuilder()
                        .psf(history.get().psf())
                        .set(Option.SEARCH, history.get().get(Option.SEARCH))
                        .set(Option.TURN_PSF, history.get().get(Option.TURN_PSF))
                        .set(Option.FIELD, history.get().get(Option.FIELD))
                        .set(Option.MASK, history.get().get(Option.MASK))
                        .blurRegion(history.get().blurRegion())));

        usual.getStyleClass().add(Styles.SMALL);

        setContent(new VBox(
                6,
                Controls.row("Method", method, SolverNames.METHOD_HELP),
                omega,
                constants,
                Controls.row("Order", order, SolverNames.ORDER_HELP),
                Controls.row("Start", start, SolverNames.START_HELP),
                Controls.row("Boundary", boundary, SolverNames.BOUNDARY_HELP),
                Controls.row(
                        "Sweeps", sweeps, "At most so many passes over the picture. Leave it empty for automatic."),
                Controls.row(
                        "Tolerance",
                        tolerance,
                        "Stop when a sweep moves the picture by no more than this, ‖x⁺ − x‖. 0 never stops early; empty is automatic."),
                usual));
        setText("Solver");
        setId("solver");
        setAnimated(false);
        setExpanded(false);

        history.property().addListener((observable, old, now) -> update());
        session.findings().planProperty().addListener((observable, old, now) -> update());
        update();
    }

    private void update() {
        RestoreSettings settings = session.settings().get();
        Plan plan = session.findings().planProperty().get();
        Integer limit = settings.sweeps();
        method.show(settings.algorithm());
        omega.show(settings.omega());
        wolfe.show(settings.wolfe());
        Controls.show(omega, settings.algorithm() == Algorithm.PSOR);
        Controls.show(constants, settings.algorithm() != Algorithm.PSOR);
        order.show(settings.order());
        start.show(settings.start());
        boundary.show(Optional.ofNullable(settings.boundary()));
        sweeps.show(limit == null ? null : limit.doubleValue());
        sweeps.setPromptText(
                plan == null || plan.settings().sweeps() != null ? "Auto" : "Auto: up to " + plan.sweeps());
        tolerance.show(settings.tolerance());
    }
}
