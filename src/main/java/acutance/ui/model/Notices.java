package acutance.ui.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window has to tell the user. */
public final class Notices {
    private static final int MOST = 3;

    private final ObservableList<Notice> notices = FXCollections.observableArrayList();
    private final ObservableList<Notice> readOnly = FXCollections.unmodifiableObservableList(notices);

    /** An error stays until it is dismissed or other work begins; the others leave by themselves. */
    public enum Kind {
        DONE,
        NOTE,
        ERROR
    }

    public record Notice(Kind kind, String text) {}

    public ObservableList<Notice> all() {
        return readOnly;
    }

    public void done(String text) {
        add(new Notice(Kind.DONE, text));
    }

    public void note(String text) {
        add(new Notice(Kind.NOTE, text));
    }

    /** The text gives the cause and the remedy. */
    public void error(String text) {
        add(new Notice(Kind.ERROR, text));
    }

    public void error(Throwable failure) {
        error(describe(failure));
    }

    public void dismiss(Notice notice) {
        notices.remove(notice);
    }

    public void dismissErrors() {
        notices.removeIf(notice -> notice.kind() == Kind.ERROR);
    }

    public void dismissAll() {
        notices.clear();
    }

    /** A failure in words for the user. One that nobody foresaw also goes to standard error, with its trace. */
    public static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return describe(wrapper.getCause());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this picture. Crop it, or tick Grey, which needs a third as much.";
        }
        String message = failure.getMessage();
        if (message != null && failure instanceof IOException) {
            return message;
        }
        if (message != null && !message.isEmpty() && failure instanceof IllegalArgumentException) {
            return Character.toUpperCase(message.charAt(0)) + message.substring(1);
        }
        failure.printStackTrace();
        return "Acutance failed unexpectedly (" + failure + "). Your files are untouched; try again.";
    }

    private void add(Notice notice) {
        notices.remove(notice);
        if (notices.size() == MOST) {
            notices.remove(0);
        }
        notices.add(notice);
    }
}
