package acutance.ui.study;

import acutance.experiment.OmegaChoice;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The runs to compare, each as a chip in its colour. */
final class LineupBar extends FlowPane {
    private final Lineup lineup;

    private final MenuButton add = Controls.explained(
            new MenuButton("Add", new FontIcon(Feather.PLUS)), "Up to six runs can be compared at once");

    private boolean isTyping;

    LineupBar(Lineup lineup) {
        super(4, 4);
        this.lineup = lineup;
        setAlignment(Pos.CENTER_LEFT);
        add.setId("add-run");
        add.getItems().add(item("Fixed ω", lineup::spareFixed));
        for (OmegaChoice choice : List.of(OmegaChoice.ADAPTIVE, OmegaChoice.FREEZING, OmegaChoice.SHIFTED)) {
            add.getItems().add(item(choice.label(), () -> choice));
        }
        lineup.choices().addListener((ListChangeListener<OmegaChoice>) change -> {
            // A typed ω shows already, and its field must keep the focus.
            if (!isTyping) {
                boolean focused = isFocusWithin();
                rebuild();
                if (focused) {
                    (add.isVisible() ? add : getChildren().get(Lineup.MOST - 1).lookup(".button")).requestFocus();
                }
            }
        });
        rebuild();
    }

    static Circle dot(int colour) {
        return new Circle(5, LinePlot.colour(colour));
    }

    private MenuItem item(String text, Supplier<OmegaChoice> choice) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> lineup.add(choice.get()));
        add.showingProperty().subscribe(showing -> item.setDisable(!lineup.canAdd(choice.get())));
        return item;
    }

    private void rebuild() {
        List<Node> nodes = new ArrayList<>();
        for (int place = 0; place < lineup.choices().size(); place++) {
            nodes.add(chip(place));
        }
        Controls.show(add, nodes.size() < Lineup.MOST);
        nodes.add(add);
        getChildren().setAll(nodes);
    }

    private HBox chip(int place) {
        OmegaChoice choice = lineup.choices().get(place);
        Label name = Controls.explained(new Label(choice.isFixed() ? "ω" : choice.label(), dot(place)), help(choice));
        HBox chip = new HBox(name);
        if (choice.isFixed()) {
            NumberField field = NumberField.of(0.01, 1.99, omega -> {
                if (chip.getParent() != null) {
                    isTyping = true;
                    try {
                        lineup.setOmega(place, omega);
                    } finally {
                        isTyping = false;
                    }
                }
            });
            field.show(choice.omega());
            field.setId("omega-" + (place + 1));
            field.setAccessibleText("ω of run " + (place + 1));

            chip.getChildren().add(Controls.explained(field, help(choice)));
        }
        Button remove = Controls.iconButton(Feather.X, "Remove run " + (place + 1), () -> lineup.remove(place));
        remove.setDisable(lineup.choices().size() == 1);
        chip.getChildren().add(remove);
        chip.getStyleClass().add("run-chip");
        return chip;
    }

    static String help(OmegaChoice choice) {
        return switch (choice.algorithm()) {
            case PSOR ->
                "PSOR: one ω throughout, between 0 and 2. Each pixel moves ω times as far as would be best for it alone.";
            case APSOR -> "APSOR: ω starts at 1, and changes after every sweep by the Wolfe conditions.";
            case APSOR_FREEZE ->
                "APSOR until the steps are short and stop shrinking faster; ω is then held at its recent mean.";
            case APSOR_SHIFT -> "APSOR, begun on an easier, shifted problem. Those sweeps count in the total.";
        };
    }
}
