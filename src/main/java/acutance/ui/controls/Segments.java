package acutance.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A row of joined buttons, of which one is chosen. */
public final class Segments<T> extends HBox {
    private final ToggleGroup group = new ToggleGroup();
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
    private final Consumer<T> receiver;
    private boolean showing;

    /** The receiver hears of the user's choices only. */
    public Segments(Consumer<T> receiver) {
        this.receiver = receiver;
        getStyleClass().add("segments");
        setMinWidth(USE_PREF_SIZE);
        setMaxHeight(USE_PREF_SIZE);
    }

    public Segments<T> add(T value, String text, String help) {
        ToggleButton button = Controls.explained(new ToggleButton(text), help);
        button.setToggleGroup(group);
        button.setMaxWidth(Double.MAX_VALUE);
        // A second click must not leave nothing chosen.
        button.setOnAction(event -> {
            if (group.getSelectedToggle() == null) {
                show(value);
            }
        });
        button.selectedProperty().addListener((observable, old, selected) -> {
            if (selected && !showing) {
                receiver.accept(value);
            }
        });
        setHgrow(button, Priority.ALWAYS);
        buttons.put(value, button);
        getChildren().add(button);
        roundTheEnds();
        return this;
    }

    /** Shows a choice without passing it on. A value that has no button shows as none. */
    public void show(@Nullable T value) {
        showing = true;
        group.selectToggle(buttons.get(value));
        showing = false;
    }

    private void roundTheEnds() {
        List<Node> all = getChildren();
        for (int i = 0; i < all.size() && all.size() > 1; i++) {
            List<String> style = all.get(i).getStyleClass();
            style.removeAll(List.of(Styles.LEFT_PILL, Styles.CENTER_PILL, Styles.RIGHT_PILL));
            style.add(i == 0 ? Styles.LEFT_PILL : i == all.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
        }
    }
}
