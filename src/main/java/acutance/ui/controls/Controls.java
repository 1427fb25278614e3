package acutance.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes ordinary controls, each with a tooltip and a name that a screen reader can say. */
public final class Controls {
    private Controls() {}

    public static Button button(String text, String help, Runnable action) {
        Button button = explained(new Button(text), help);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(Ikon icon, String text, String help, Runnable action) {
        Button button = button(text, help, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** For a panel, with an id by which it can be looked up. */
    public static Button small(String id, String text, String help, Runnable action) {
        Button button = button(text, help, action);
        button.setId(id);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }

    /** A flat button with no text. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = button(icon, "", name, action);
        button.setAccessibleText(name);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** Gives a control a tooltip, and the same words for a screen reader. */
    public static <C extends Control> C explained(C control, String help) {
        Tooltip tooltip = new Tooltip(help);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDelay(Duration.millis(600));
        tooltip.setShowDuration(Duration.seconds(30));
        control.setTooltip(tooltip);
        control.setAccessibleHelp(help);
        return control;
    }

    /** A shortcut such as "Shortcut+O" as this system writes it, in brackets, to end a tooltip. */
    public static String keys(String shortcut) {
        return " (" + KeyCombination.valueOf(shortcut).getDisplayText() + ")";
    }

    /** A name at the left and its control at the right. */
    public static HBox row(String name, Control control, String help) {
        Label label = explained(new Label(name), help);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        control.setAccessibleText(name);
        return line(label, spacer(), explained(control, help));
    }

    /** Nodes side by side, centred on one line. */
    public static HBox line(Node... nodes) {
        HBox line = new HBox(8, nodes);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    /** Takes up the spare width of a line. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static Label heading(String text) {
        Label heading = new Label(text);
        heading.getStyleClass().add("heading");
        return heading;
    }

    /** Quiet text that wraps. */
    public static Label note(String text) {
        Label note = new Label(text);
        note.setWrapText(true);
        note.setMinHeight(Region.USE_PREF_SIZE);
        note.getStyleClass().add("note");
        return note;
    }

    /** Shows a node, or takes it out of the layout. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
