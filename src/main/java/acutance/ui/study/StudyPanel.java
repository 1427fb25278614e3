package acutance.ui.study;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.experiment.OmegaChoice;
import acutance.experiment.study.StudySettings;
import acutance.restore.Algorithm;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Start;
import acutance.sweep.Order;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.Segments;
import acutance.ui.controls.SolverNames;
import acutance.ui.controls.WolfeFields;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The problem written out, above all that a teacher changes. */
final class StudyPanel extends VBox {
    private final StudyModel model;

    StudyPanel(StudyModel model) {
        this.model = model;
        ScrollPane scroller = new ScrollPane(new VBox(problem(), solver(), new StopSection(model)));
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(pages(), statement(), scroller);
        getStyleClass().addAll("side-panel", "study-panel");
    }

    private Node pages() {
        Segments<Page> pages = new Segments<>(model::setPage);
        Stream.of(Page.values()).forEach(page -> pages.add(page, page.title, page.help));
        model.onChange(() -> pages.show(model.page()));
        return section(pages);
    }

    private Node statement() {
        Label formula = Controls.note("");
        formula.setId("study-problem");
        formula.getStyleClass().setAll("label", "formula");
        Label letters = Controls.note("");
        letters.setId("study-letters");
        model.onChange(() -> {
            StudySettings settings = model.settings();
            formula.setText("min V(x) = " + settings.objective());
            letters.setText(
                    "over 0 ≤ x ≤ 1. C blurs, and the input d is Cx* plus noise; " + settings.regularisation() + ".");
        });
        return section(formula, letters);
    }

    private Node problem() {
        NumberSlider sigma = new NumberSlider(
                        "Blur σ",
                        "px",
                        new NumberSlider.Scale(0.5, 5, 0.1, 0.3, 10),
                        "The width of the Gaussian blur C",
                        value -> model.change(settings -> settings.psf(new Psf.Gaussian(value))))
                .withId("study-sigma");
        NumberSlider noise = new NumberSlider(
                        "Noise",
                        "",
                        new NumberSlider.Scale(0, 0.1, 0.001, 0, 1),
                        "The standard deviation of the noise that is added, on the scale 0 to 1",
                        value -> model.change(settings -> settings.noise(value)))
                .withId("study-noise");
        Choice<Boundary> boundary = new Choice<>(
                List.of(Boundary.REPLICATE, Boundary.OPEN),
                SolverNames::of,
                value -> model.change(settings -> settings.boundary(value)));
        Choice<Prior> prior = new Choice<>(
                List.of(Prior.NONE, Prior.SMOOTH, Prior.EDGES),
                value -> value == Prior.NONE ? "None" : value == Prior.SMOOTH ? "Tikhonov" : "Edge-preserving",
                value -> model.change(settings -> settings.prior(value)));
        prior.setId("study-prior");
        NumberSlider strength = new NumberSlider(
                "Strength",
                "×",
                NumberSlider.Scale.logarithmic(0.1, 10, 0.001, 1000),
                "A factor on the weight that suits this noise",
                value -> model.change(settings -> settings.strength(value)));
        model.onChange(() -> {
            StudySettings settings = model.settings();
            sigma.show(((Psf.Gaussian) settings.blur()).sigma());
            noise.show(settings.noise());
            boundary.show(settings.boundary());
            prior.show(settings.solver().prior());
            strength.show(settings.solver().strength());
            strength.setDisable(settings.solver().prior() == Prior.NONE);
        });
        return section(
                Controls.heading("Problem"),
                sigma,
                noise,
                Controls.row("Boundary", boundary, SolverNames.BOUNDARY_HELP),
                Controls.row(
                        "Regularisation",
                        prior,
                        "Tikhonov's is one fixed quadratic. The edge-preserving one, which restores photographs, is a new quadratic at each sweep (IRLS)."),
                strength);
    }

    private Node solver() {
        Choice<Order> order = new Choice<>(
                List.of(Order.NATURAL, Order.SHUFFLED),
                SolverNames::of,
                value -> model.change(settings -> settings.order(value)));
        Choice<Start> start = new Choice<>(
                List.of(Start.values()), SolverNames::of, value -> model.change(settings -> settings.start(value)));
        Choice<Algorithm> method = new Choice<>(
                List.of(Algorithm.values()), SolverNames::of, value -> model.setMethod(new OmegaChoice(value, 1)));
        method.setId("study-method");
        Node methodRow = Controls.row("Method", method, SolverNames.METHOD_HELP);
        NumberSlider omega = SolverNames.omegaSlider(value -> model.setMethod(OmegaChoice.fixed(value)))
                .withId("study-omega");
        LineupBar lineup = new LineupBar(model.lineup());
        WolfeFields wolfe = new WolfeFields(rule -> model.change(settings -> settings.wolfe(rule)));
        model.onChange(() -> {
            RestoreSettings settings = model.settings().solver();
            boolean fixed = model.page() == Page.ONE_RUN && model.method().isFixed();
            order.show(settings.order());
            start.show(settings.start());
            method.show(model.method().algorithm());
            omega.show(model.method().omega());
            wolfe.show(settings.wolfe());
            Controls.show(methodRow, model.page() == Page.ONE_RUN);
            Controls.show(lineup, model.page() == Page.COMPARE);
            Controls.show(omega, fixed);
            Controls.show(wolfe, !fixed);
        });
        return section(
                Controls.heading("Solver"),
                Controls.row("Order", order, SolverNames.ORDER_HELP),
                Controls.row("Start", start, SolverNames.START_HELP),
                methodRow,
                lineup,
                omega,
                wolfe);
    }

    private static VBox section(Node... rows) {
        VBox section = new VBox(rows);
        section.getStyleClass().add("section");
        return section;
    }
}
