package acutance.ui.restore;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.ui.controls.Controls;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.model.Trials;
import acutance.ui.viewer.Images;
import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The other blurs worth a try, each as a small part of the picture restored with it. */
final class Offers extends VBox {
    private static final int MOST = 3;
    private static final int SIDE = 80;

    private final Background painter = new Background("offers", Platform::runLater);
    private final HBox row = new HBox(4);
    private final Consumer<Psf> receiver;
    private volatile Map<Psf, String> offered = Map.of();
    private @Nullable Document shownFor;

    Offers(Consumer<Psf> receiver) {
        super(2);
        this.receiver = receiver;
        getChildren().addAll(Controls.note("Or try"), row);
    }

    /** @param blurs the likeliest first, each with a word to stand under it */
    void show(Map<Psf, String> blurs, @Nullable Document open, RestoreSettings settings) {
        Controls.show(this, !blurs.isEmpty());
        if (blurs.equals(offered) && Objects.equals(open, shownFor)) {
            return;
        }
        offered = blurs;
        shownFor = open;
        row.getChildren().clear();
        blurs.keySet().stream().limit(MOST).forEach(psf -> {
            ImageView preview = new ImageView();
            preview.setFitWidth(SIDE);
            preview.setFitHeight(SIDE);
            String description = PsfKind.of(psf).describe(psf);
            Button button = Controls.button(
                    Objects.requireNonNull(blurs.get(psf)),
                    "Try this instead: " + description,
                    () -> receiver.accept(psf));
            button.setGraphic(preview);
            button.setContentDisplay(ContentDisplay.TOP);
            button.setAccessibleText("Try " + description);
            button.getStyleClass().addAll("offer", Styles.FLAT);
            row.getChildren().add(button);
            if (open != null) {
                paint(preview, open, settings.toBuilder().psf(psf).build(), blurs);
            }
        });
    }

    private void paint(ImageView preview, Document open, RestoreSettings trial, Map<Psf, String> batch) {
        Workers workers = Workers.of(1).cancelledWhen(() -> !batch.equals(offered));
        painter.run(
                () -> {
                    workers.checkCancelled();
                    Region part = Trials.part(
                            open.picture(),
                            trial.get(Option.MASK).covered().map(Offers::middle).orElse(trial.blurRegion()),
                            2 * SIDE);
                    return Images.fromPicture(
                            open.colours().applied(Trials.restored(open.picture(), part, trial, workers)),
                            open.range());
                },
                preview::setImage,
                // The button works without its picture, and the same failure is reported if the blur is chosen.
                failure -> {});
    }

    /** The middle half of a mask's box, which is likely to be all subject. */
    private static Region middle(Region box) {
        return new Region(
                box.x() + box.width() / 4, box.y() + box.height() / 4, (box.width() + 1) / 2, (box.height() + 1) / 2);
    }
}
