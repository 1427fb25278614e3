package acutance.ui.shell;

import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.model.Batch;
import acutance.ui.model.Batch.Item;
import acutance.ui.model.Batch.State;
import acutance.ui.viewer.Images;
import atlantafx.base.theme.Styles;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One file of a batch: a part of it before and after, what became of it, and whether to keep the result. */
final class BatchRow extends ListCell<Item> {
    private final FontIcon icon = new FontIcon();
    private final ImageView before = new ImageView();
    private final ImageView after = new ImageView();
    private final Label name = Controls.heading("");
    private final Label remark = Controls.note("");
    private final Segments<Boolean> verdict;
    private final HBox line;

    /** @param judged is told of an item, and whether it is rejected */
    BatchRow(BiConsumer<Item, Boolean> judged, Consumer<Item> opened) {
        verdict = new Segments<Boolean>(rejected -> judged.accept(getItem(), rejected))
                .add(false, "Keep", "Leave the result with the others")
                .add(true, "Reject", "Move the result into a folder called rejected");
        name.setMnemonicParsing(false);
        VBox words = new VBox(2, name, remark);
        words.setAlignment(Pos.CENTER_LEFT);
        words.setPrefWidth(250);
        HBox.setHgrow(words, Priority.ALWAYS);
        line = Controls.line(icon, new HBox(2, before, after), words, verdict);
        getStyleClass().add("batch-row");
        setPrefWidth(0);
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && !isEmpty()) {
                opened.accept(getItem());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable Item item, boolean empty) {
        super.updateItem(item, empty);
        setGraphic(item == null ? null : line);
        if (item == null) {
            return;
        }
        State state = item.state();
        Batch.Made made = item.made();
        name.setText(String.valueOf(item.input().getFileName()));
        remark.setText(item.remark());
        setAccessibleText(name.getText() + ": " + item.remark());
        before.setImage(made == null ? null : Images.fromPicture(made.before()));
        after.setImage(made == null ? null : Images.fromPicture(made.after()));
        after.setOpacity(state == State.REJECTED ? 0.35 : 1);
        verdict.show(state == State.REJECTED);
        Controls.show(verdict, state == State.DONE || state == State.REJECTED);
        icon.setIconCode(
                switch (state) {
                    case WAITING -> Feather.CIRCLE;
                    case WORKING -> Feather.ZAP;
                    case DONE -> Feather.CHECK_CIRCLE;
                    case REJECTED -> Feather.X_CIRCLE;
                    case SKIPPED -> Feather.SKIP_FORWARD;
                    case UNCHANGED, FAILED -> Feather.ALERT_TRIANGLE;
                });
        pseudoClassStateChanged(Styles.STATE_SUCCESS, state == State.DONE);
        pseudoClassStateChanged(Styles.STATE_WARNING, state == State.UNCHANGED);
        pseudoClassStateChanged(Styles.STATE_DANGER, state == State.FAILED);
    }
}
