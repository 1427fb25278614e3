package acutance.ui.mode;

import acutance.ui.viewer.Viewport;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;

/** One way of working. It fills the window below the top bar, whose commands go to it. */
public interface Mode {
    /** One word, for the switch. */
    String title();

    /** One sentence, for the switch's tooltip. */
    String help();

    /** Always the same node. It is in the scene only while the mode is shown. */
    Node view();

    /** Controls for the middle of the top bar; always the same node, and no more than 380 wide. */
    default Node tools() {
        return new Group();
    }

    /** What the View menu zooms. */
    Viewport viewport();

    /** Ctrl+Enter. */
    void start();

    /** Esc. It is also called when the picture or the window closes, and when nothing is running. */
    void stop();

    ObservableValue<Boolean> running();

    /** The Export button, and Ctrl+S. */
    void export();

    /** The mode has come into view. */
    default void shown() {}
}
