package acutance.ui.mask;

import acutance.image.Mask;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.mask.MaskPainter.Target;
import acutance.ui.model.SettingsHistory;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Which area the blur's controls are for: the whole picture, or one that was painted. */
public final class AreaSection extends VBox {
    public AreaSection(SettingsHistory history, MaskPainter painter) {
        Choice<Integer> areas = new Choice<>(List.of(0), index -> title(history, index), history::chooseArea);
        areas.setId("area");
        areas.setAccessibleText("Area");
        Controls.explained(areas, "The blur and the smoothing below are this area's");
        areas.setMinWidth(0);
        HBox.setHgrow(areas, Priority.ALWAYS);
        Button paint = Controls.small(
                "paint",
                "Paint",
                "Paint over what is to be deblurred. The rest stays as it is",
                () -> painter.toggle(Target.AREA));
        Button add = Controls.iconButton(
                Feather.PLUS, "Add an area with a blur of its own", () -> painter.toggle(Target.NEW_AREA));
        add.setId("add-area");
        Button remove = Controls.iconButton(Feather.TRASH_2, "Remove this area's paint", () -> {
            painter.putDown();
            painter.set(Mask.NONE);
        });
        remove.setId("remove-area");
        Label heading = Controls.heading("Area");
        heading.setMinWidth(USE_PREF_SIZE);
        HBox line = Controls.line(heading, areas, paint, new HBox(add, remove));
        getChildren().add(line);
        getStyleClass().add("section");
        Runnable update = () -> {
            // The first one's title may have changed, which an equal list would not show.
            areas.show(List.of(), -1);
            areas.show(
                    IntStream.range(0, Areas.of(history.get()).size()).boxed().toList(), history.areaIndex());
            remove.setDisable(history.area().get(Option.MASK).isNone());
        };
        // Later, since the list cannot be changed while it tells of a choice.
        history.onChange(() -> Platform.runLater(update));
        update.run();
    }

    private static String title(SettingsHistory history, int index) {
        boolean whole = history.get().get(Option.MASK).isNone();
        return whole && index == 0 ? "Whole picture" : "Painted " + (whole ? index : index + 1);
    }
}
