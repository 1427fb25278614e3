package acutance.ui.controls;

import acutance.text.Numbers;
import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A typed number, taken on Enter or on leaving the field. A wrong one is explained beside it and changes nothing. */
public final class NumberField extends TextField {
    private static final int DIGITS = 7;

    private final Tooltip complaint = new Tooltip();
    private final Consumer<String> receiver;
    private String accepted = "";

    private NumberField(Consumer<String> receiver) {
        this.receiver = receiver;
        getStyleClass().add("number-field");
        setAlignment(Pos.CENTER_RIGHT);
        complaint.setAutoHide(true);
        complaint.setConsumeAutoHidingEvents(false);
        complaint.setWrapText(true);
        complaint.setMaxWidth(280);
        // A filter, so that the number is in place before a shortcut such as Ctrl+Enter acts on it.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !commit()) {
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE && !getText().equals(accepted)) {
                setText(accepted);
                event.consume();
            } else if (event.getCode() == KeyCode.Z
                    && event.isShortcutDown()
                    && getText().equals(accepted)) {
                // With nothing typed, undo means the settings, which the menu sees to.
                event.consume();
                getParent().fireEvent(event.copyFor(getParent(), getParent()));
            }
        });
        textProperty().addListener((observable, old, now) -> {
            pseudoClassStateChanged(Styles.STATE_DANGER, false);
            complaint.hide();
        });
        focusedProperty().addListener((observable, old, focused) -> {
            if (!focused && !commit()) {
                setText(accepted);
            }
        });
    }

    /** The receiver may refuse a number by throwing {@link IllegalArgumentException} with the reason. */
    public static NumberField of(double least, double greatest, Consumer<Double> receiver) {
        return new NumberField(text -> receiver.accept(within(decimal(text), least, greatest)));
    }

    /** A field that may also be left empty for "automatic", which is passed on as null. */
    public static NumberField optional(double least, double greatest, Consumer<@Nullable Double> receiver) {
        return optional(text -> within(decimal(text), least, greatest), receiver);
    }

    /** The same for a count. */
    public static NumberField optionalWhole(int least, int greatest, Consumer<@Nullable Integer> receiver) {
        return optional(text -> (int) within(Numbers.whole(text), least, greatest), receiver);
    }

    private static <T> NumberField optional(Function<String, T> reader, Consumer<@Nullable T> receiver) {
        NumberField field = new NumberField(text ->
                receiver.accept(text.isBlank() || text.strip().equalsIgnoreCase("auto") ? null : reader.apply(text)));
        field.setPromptText("Auto");
        return field;
    }

    /** Shows a value without passing it on. */
    public void show(@Nullable Double value) {
        String text = value == null ? "" : Numbers.format(value, DIGITS);
        if (!text.equals(accepted)) {
            accepted = text;
            setText(text);
        }
    }

    /** Passes on what has been typed, if it is new. False if it was refused. */
    public boolean commit() {
        String typed = getText();
        if (typed.equals(accepted)) {
            return true;
        }
        String before = accepted;
        try {
            accepted = typed;
            receiver.accept(typed);
            return true;
        } catch (IllegalArgumentException refusal) {
            accepted = before;
            complain(String.valueOf(refusal.getMessage()));
            return false;
        }
    }

    private void complain(String reason) {
        pseudoClassStateChanged(Styles.STATE_DANGER, true);
        Bounds place = localToScreen(getLayoutBounds());
        if (isFocused() && place != null) {
            complaint.setText(Character.toUpperCase(reason.charAt(0)) + reason.substring(1));
            complaint.show(this, place.getMinX() - 120, place.getMaxY());
        }
    }

    /** A unit may follow the number. */
    static double decimal(String text) {
        return Numbers.decimal(text.strip().replaceFirst("\\s*(px|[°×x])$", ""));
    }

    private static double within(double value, double least, double greatest) {
        if (value < least || value > greatest) {
            throw new IllegalArgumentException(
                    "type a number from " + Numbers.format(least, DIGITS) + " to " + Numbers.format(greatest, DIGITS));
        }
        return value;
    }
}
