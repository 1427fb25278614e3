package acutance.ui.shell;

import acutance.ui.mode.Dialogs;
import atlantafx.base.theme.Styles;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** The Help menu's two short pages. */
final class HelpDialogs {
    private static final String[][] GESTURES = {
        {"Wheel, pinch, + and −", "Zoom, at the pointer"},
        {"Drag, or the arrow keys", "Pan"},
        {"Double click", "Fit, or 100%"},
        {"Hold B", "See the picture as it was"},
        {"Space, in Study", "Play or pause"},
        {"Tab", "Go to the next control"},
        {"Arrow keys on a chart", "Read its values"},
        {"F10", "Go to the menus, which list the other keys"},
    };

    private HelpDialogs() {}

    static void gestures(Dialogs dialogs) {
        GridPane table = new GridPane(20, 6);
        for (String[] gesture : GESTURES) {
            Label keys = new Label(gesture[0]);
            keys.getStyleClass().add(Styles.TEXT_BOLD);
            table.addRow(table.getRowCount(), keys, new Label(gesture[1]));
        }
        dialogs.create("Mouse and keys", table, ButtonType.CLOSE).show();
    }

    static void about(Dialogs dialogs) {
        String version = HelpDialogs.class.getPackage().getImplementationVersion();
        Label text = Dialogs.paragraph(
                "Takes blur out of pictures. Every restoration is a least-squares problem with bounds, solved by the method of "
                        + "Miyatake and Sogabe, “Adaptive projected SOR algorithms for nonnegative quadratic programming”.");
        dialogs.create(version == null ? "Acutance" : "Acutance " + version, text, ButtonType.CLOSE)
                .show();
    }
}
