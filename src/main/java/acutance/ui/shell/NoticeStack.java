package acutance.ui.shell;

import acutance.ui.controls.Controls;
import acutance.ui.model.Notices;
import acutance.ui.model.Notices.Kind;
import acutance.ui.model.Notices.Notice;
import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Errors, notes and work in hand, over the status bar, where they hide nothing of the picture. The newest is in front. */
final class NoticeStack extends StackPane {
    /** Work that is over sooner than this is not mentioned. */
    private static final Duration PATIENCE = Duration.millis(250);

    private static final double SECONDS_TO_NOTICE = 3;
    private static final double LETTERS_A_SECOND = 15;

    private final Notices notices;

    NoticeStack(Notices notices, ObservableList<String> fileTasks) {
        this.notices = notices;
        getStyleClass().add("notices");
        setPickOnBounds(false);

        setMinSize(0, 0);
        notices.all().addListener((ListChangeListener<Notice>) change -> {
            while (change.next()) {
                getChildren().removeIf(node -> change.getRemoved().contains(node.getUserData()));
                change.getAddedSubList().forEach(notice -> getChildren().add(card(notice)));
            }
        });

        Label fileTask = new Label();
        HBox busy = card(Feather.CLOCK, fileTask);
        Controls.show(busy, false);
        getChildren().add(busy);
        PauseTransition wait = new PauseTransition(PATIENCE);
        wait.setOnFinished(event -> {
            Controls.show(busy, !fileTasks.isEmpty());
            busy.toFront();
        });
        fileTasks.addListener((InvalidationListener) changed -> {
            if (fileTasks.isEmpty()) {
                Controls.show(busy, false);
            } else {
                fileTask.setText(fileTasks.get(0));
                wait.playFromStart();
            }
        });
    }

    private Node card(Notice notice) {
        Ikon icon =
                switch (notice.kind()) {
                    case DONE -> Feather.CHECK_CIRCLE;
                    case NOTE -> Feather.INFO;
                    case ERROR -> Feather.ALERT_TRIANGLE;
                };
        Label text = new Label(notice.text());
        text.getStyleClass().add("notice-text");
        HBox card = card(icon, text);
        card.getChildren().add(Controls.iconButton(Feather.X, "Dismiss", () -> notices.dismiss(notice)));
        card.setUserData(notice);
        card.pseudoClassStateChanged(Styles.STATE_SUCCESS, notice.kind() == Kind.DONE);
        card.pseudoClassStateChanged(Styles.STATE_DANGER, notice.kind() == Kind.ERROR);
        if (notice.kind() != Kind.ERROR) {
            PauseTransition reading = new PauseTransition(
                    Duration.seconds(SECONDS_TO_NOTICE + notice.text().length() / LETTERS_A_SECOND));
            reading.setOnFinished(event -> {
                if (card.getParent() != null) {
                    notices.dismiss(notice);
                }
            });
            card.setOnMouseEntered(event -> reading.stop());
            card.setOnMouseExited(event -> reading.playFromStart());
            reading.play();
        }
        return card;
    }

    private static HBox card(Ikon icon, Label text) {
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        text.setMinHeight(USE_PREF_SIZE);
        HBox card = Controls.line(new FontIcon(icon), text);
        card.getStyleClass().add("notice");
        card.setMaxHeight(USE_PREF_SIZE);
        return card;
    }
}
