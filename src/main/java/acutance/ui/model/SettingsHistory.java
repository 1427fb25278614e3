package acutance.ui.model;

import acutance.image.Mask;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.restore.Search;
import acutance.settings.SettingsFile.WithSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The settings and their snapshot, with undo and redo. The controls show and change one of the settings' {@link Areas}. */
public final class SettingsHistory {
    /** Moves of one slider that follow as closely as this are one step. */
    private static final long GESTURE_MILLIS = 1000;

    private final ReadOnlyObjectWrapper<RestoreSettings> current = new ReadOnlyObjectWrapper<>(RestoreSettings.DEFAULT);
    private final ObservableList<WithSnapshot> past = FXCollections.observableArrayList();
    private final ObservableList<WithSnapshot> future = FXCollections.observableArrayList();
    private final List<Runnable> listeners = new ArrayList<>();
    private final LongSupplier millis;
    private @Nullable RestoreSettings snapshot;
    private int area;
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

    /** Calls the listener when the settings or the snapshot change, or another area is chosen. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The settings of an earlier try, to compare with; null if there is none. */
    public @Nullable RestoreSettings snapshot() {
        return snapshot;
    }

    public int areaIndex() {
        return Math.min(area, Areas.of(get()).size() - 1);
    }

    /** The chosen area, as settings of its own. */
    public RestoreSettings area() {
        return Areas.of(get()).get(areaIndex());
    }

    public void chooseArea(int index) {
        area = index;
        listeners.forEach(Runnable::run);
    }

    /** Adds an area with an automatic blur, and chooses it. */
    public void addArea(Mask mask) {
        List<RestoreSettings> areas = new ArrayList<>(Areas.of(get()));
        area = areas.size();
        areas.add(RestoreSettings.DEFAULT.toBuilder().set(Option.MASK, mask).build());
        set(Areas.joined(areas, get()));
    }

    public void set(RestoreSettings settings) {
        set(settings, snapshot);
    }

    public void set(RestoreSettings settings, @Nullable RestoreSettings other) {
        step(new WithSnapshot(settings, other), null);
    }

    /**
     * Changes the chosen area, and all that the areas share. A further area goes with its mask. Throws {@link IllegalArgumentException}
     * with the reason, if the new settings are not allowed.
     */
    public void change(UnaryOperator<RestoreSettings.Builder> change) {
        set(changed(change));
    }

    /** As {@link #change}, but a whole drag of the named slider is undone at once. */
    public void slide(String slider, UnaryOperator<RestoreSettings.Builder> change) {
        step(new WithSnapshot(changed(change), snapshot), slider);
    }

    private RestoreSettings changed(UnaryOperator<RestoreSettings.Builder> change) {
        RestoreSettings changed = change.apply(area().toBuilder()).build();
        List<RestoreSettings> areas = new ArrayList<>(Areas.of(get()));
        areas.set(areaIndex(), changed);
        areas.subList(1, areas.size())
                .removeIf(further -> further.get(Option.MASK).isNone());
        return Areas.joined(areas, changed);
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

    /** The settings without all that was drawn on one picture, so that they can serve another. */
    public static RestoreSettings forAnotherPicture(RestoreSettings settings) {
        Search search = settings.get(Option.SEARCH);
        return settings.toBuilder()
                .blurRegion(null)
                .set(Option.SEARCH, search.pixel().isEmpty() ? search : search.isPoints() ? Search.POINTS : Search.ANY)
                .set(Option.MASK, Mask.NONE)
                .set(Option.FADE, Mask.NONE)
                .set(Option.CALM, Mask.NONE)
                .set(Option.AREAS, Areas.NONE)
                .build();
    }

    /** Begins on another picture. One undo brings back the last picture's settings. */
    void restart(RestoreSettings settings) {
        RestoreSettings last = forAnotherPicture(get());
        past.clear();
        future.clear();
        lastSlider = null;
        area = 0;
        if (!last.equals(settings)) {
            past.add(new WithSnapshot(last, null));
        }
        show(new WithSnapshot(settings, null));
    }

    public WithSnapshot withSnapshot() {
        return new WithSnapshot(get(), snapshot);
    }

    private void step(WithSnapshot next, @Nullable String slider) {
        if (next.equals(withSnapshot())) {
            return;
        }
        long now = millis.getAsLong();
        if (slider == null || !slider.equals(lastSlider) || now - lastMove > GESTURE_MILLIS) {
            past.add(withSnapshot());
        }
        lastSlider = slider;
        lastMove = now;
        future.clear();
        show(next);
    }

    private void move(ObservableList<WithSnapshot> from, ObservableList<WithSnapshot> to) {
        if (!from.isEmpty()) {
            lastSlider = null;
            to.add(withSnapshot());
            show(from.remove(from.size() - 1));
        }
    }

    private void show(WithSnapshot next) {
        snapshot = next.snapshot();
        current.set(next.settings());
        listeners.forEach(Runnable::run);
    }
}
