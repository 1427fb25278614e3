package acutance.ui.model;

import acutance.image.Mask;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The settings, with undo and redo. */
public final class SettingsHistory {
    /** Moves of one slider that follow as closely as this are one step. */
    private static final long GESTURE_MILLIS = 1000;

    private final ReadOnlyObjectWrapper<RestoreSettings> current = new ReadOnlyObjectWrapper<>(RestoreSettings.DEFAULT);
    private final ObservableList<RestoreSettings> past = FXCollections.observableArrayList();
    private final ObservableList<RestoreSettings> future = FXCollections.observableArrayList();
    private final LongSupplier millis;
    private @Nullable String lastSlider;
    private long lastMove;

    public SettingsHistory() {
        this(() -> System.nanoTime() / 1_000_000);
    }

    SettingsHistory(LongSupplier millis) {
        this.millis = millis;
    }

    public RestoreSettings get() {
        return current.get();
    }

    public ReadOnlyObjectProperty<RestoreSettings> property() {
        return current.getReadOnlyProperty();
    }

    public void set(RestoreSettings settings) {
        step(settings, null);
    }

    /** Throws {@link IllegalArgumentException} with the reason, if the new settings are not allowed. */
    public void change(UnaryOperator<RestoreSettings.Builder> change) {
        set(change.apply(get().toBuilder()).build());
    }

    /** As {@link #change}, but a whole drag of the named slider is undone at once. */
    public void slide(String slider, UnaryOperator<RestoreSettings.Builder> change) {
        step(change.apply(get().toBuilder()).build(), slider);
    }

    public BooleanExpression canUndo() {
        return Bindings.isNotEmpty(past);
    }

    public BooleanExpression canRedo() {
        return Bindings.isNotEmpty(future);
    }

    public void undo() {
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    /** Begins on another picture. One undo brings back the last picture's settings, less its region and mask. */
    void restart(RestoreSettings settings) {
        RestoreSettings last =
                get().toBuilder().blurRegion(null).set(Option.MASK, Mask.NONE).build();
        past.clear();
        future.clear();
        lastSlider = null;
        if (!last.equals(settings)) {
            past.add(last);
        }
        current.set(settings);
    }

    private void step(RestoreSettings next, @Nullable String slider) {
        if (next.equals(get())) {
            return;
        }
        long now = millis.getAsLong();
        if (slider == null || !slider.equals(lastSlider) || now - lastMove > GESTURE_MILLIS) {
            past.add(get());
        }
        lastSlider = slider;
        lastMove = now;
        future.clear();
        current.set(next);
    }

    private void move(ObservableList<RestoreSettings> from, ObservableList<RestoreSettings> to) {
        if (!from.isEmpty()) {
            lastSlider = null;
            to.add(get());
            current.set(from.remove(from.size() - 1));
        }
    }
}
