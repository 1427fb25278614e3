package acutance.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values, each shown by a name. */
public final class Choice<T> extends ComboBox<T> {
    private boolean showing;

    /** The receiver hears of the user's choices only. */
    public Choice(List<T> values, Function<T, String> names, Consumer<T> receiver) {
        getItems().setAll(values);
        getStyleClass().add("choice");
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : names.apply(value);
            }

            @Override
            public T fromString(String name) {
                throw new UnsupportedOperationException("a choice cannot be typed");
            }
        });
        valueProperty().addListener((observable, old, value) -> {
            if (!showing && value != null) {
                receiver.accept(value);
            }
        });
    }

    /** The same, among other values. */
    public void show(List<T> values, T value) {
        showing = true;
        if (!values.equals(getItems())) {
            getItems().setAll(values);
        }
        show(value);
    }

    /** Shows a value without passing it on. */
    public void show(T value) {
        showing = true;
        setValue(value);
        showing = false;
    }
}
