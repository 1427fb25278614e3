package acutance.ui.shell;

import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.mode.Mode;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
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
        SplitMenuButton export = new SplitMenuButton();
        export.setId("export");
        export.setText("Export");
        export.setAccessibleText("Export");
        export.setGraphic(new FontIcon(Feather.DOWNLOAD));
        export.setMinWidth(USE_PREF_SIZE);
        List<MenuItem> ofPicture = menus.exportFormats();
        List<MenuItem> ofStudy = context.study().exportItems();
        context.modeProperty().subscribe(mode -> {
            boolean study = mode == context.study();
            export.getItems().setAll(study ? ofStudy : ofPicture);
            Controls.explained(
                    export,
                    study
                            ? "Save the pictures, charts and tables as of this sweep, in a new folder"
                                    + Controls.keys("Shortcut+S") + ". The arrow offers single pictures."
                            : "Save the full result" + Controls.keys("Shortcut+S")
                                    + ". The arrow offers other formats.");
        });
        export.setOnAction(event -> context.modeProperty().get().export());

        HBox forPicture = Controls.line(Controls.spacer(), tools, Controls.spacer(), open, export);
        forPicture.visibleProperty().bind(context.isRestoring().or(context.isStudying()));
        setHgrow(forPicture, Priority.ALWAYS);
        getChildren().addAll(menus, modes, forPicture);
        getStyleClass().add("top-bar");
    }
}
