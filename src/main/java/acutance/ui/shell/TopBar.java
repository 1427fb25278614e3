package acutance.ui.shell;

import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.mode.Mode;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus, the mode switch, the mode's own tools, and Open and Export. */
final class TopBar extends HBox {
    TopBar(WindowContext context, Opening opening, Menus menus) {
        Segments<Mode> modes = new Segments<>(context.modeProperty()::set);
        context.modes().forEach(mode -> modes.add(mode, mode.title(), mode.help()));
        StackPane tools = new StackPane();
        context.modeProperty().subscribe(mode -> {
            modes.show(mode);
            tools.getChildren().setAll(mode.tools());
        });

        Button open =
                Controls.iconButton(Feather.FOLDER, "Open a picture" + Controls.keys("Shortcut+O"), opening::choose);
        open.setId("open");
        SplitMenuButton export = Controls.explained(
                new SplitMenuButton(),
                "Save the full result" + Controls.keys("Shortcut+S") + ". The arrow offers other formats.");
        export.setId("export");
        export.setText("Export");
        export.setAccessibleText("Export");
        export.setGraphic(new FontIcon(Feather.DOWNLOAD));
        export.setMinWidth(USE_PREF_SIZE);
        export.getItems().setAll(menus.exportFormats());
        export.setOnAction(event -> context.modeProperty().get().export());
        Controls.shownWhen(context.exportsPicture(), export);
        Button exportRuns = Controls.button(
                Feather.DOWNLOAD,
                "Export",
                "Save the runs' pictures, charts and tables in a new folder" + Controls.keys("Shortcut+S"),
                () -> context.modeProperty().get().export());
        Controls.shownWhen(export.visibleProperty().not(), exportRuns);

        HBox forPicture = Controls.line(modes, Controls.spacer(), tools, Controls.spacer(), open, export, exportRuns);
        ObservableValue<Boolean> hasPicture =
                context.session().documentProperty().isNotNull();
        forPicture.visibleProperty().bind(hasPicture);
        setHgrow(forPicture, Priority.ALWAYS);
        getChildren().addAll(menus, forPicture);
        getStyleClass().add("top-bar");
    }
}
