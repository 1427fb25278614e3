package acutance.ui.shell;

import acutance.restore.Plan;
import acutance.ui.controls.Controls;
import acutance.ui.mode.Dialogs;
import java.util.List;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Shows how the open picture is taken to have come about, and how it is solved. */
final class DetailsDialog {
    private DetailsDialog() {}

    static void show(WindowContext context) {
        Optional.ofNullable(context.session().findings().planProperty().get())
                .flatMap(plan -> plan.withSettings(context.session().settings().get()))
                .ifPresentOrElse(
                        plan -> context.dialogs()
                                .create("Details", table(plan), ButtonType.CLOSE)
                                .show(),
                        () -> context.notices().note("The details are there once the blur is known."));
    }

    private static GridPane table(Plan plan) {
        GridPane table = new GridPane(16, 5);
        table.setId("details");
        plan.describeModel()
                .forEach(
                        (topic, text) -> row(table, Character.toUpperCase(topic.charAt(0)) + topic.substring(1), text));
        List<String> recipe = plan.describeRecipe();
        for (int i = 0; i < recipe.size(); i++) {
            row(table, i == 0 ? "Recipe" : "", recipe.get(i));
        }
        return table;
    }

    private static void row(GridPane table, String topic, String text) {
        Label name = Controls.heading(topic);
        name.setMinWidth(Label.USE_PREF_SIZE);
        GridPane.setValignment(name, VPos.TOP);
        table.addRow(table.getRowCount(), name, Dialogs.paragraph(text));
    }
}
