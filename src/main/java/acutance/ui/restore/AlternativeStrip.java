package acutance.ui.restore;

import acutance.image.Region;
import acutance.io.Stretch;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.ui.controls.Controls;
import acutance.ui.model.Alternative;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import acutance.ui.model.Session;
import acutance.ui.viewer.Images;
import acutance.ui.viewer.Viewport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** One part of the picture at 100%, restored with each {@link Alternative}. */
final class AlternativeStrip extends ScrollPane {
    private static final int WIDTH = 176;
    private static final int HEIGHT = 150;

    private final Session session;
    private final Viewport viewport;
    private final ObservableValue<Stretch> stretch;
    private final Background painter = new Background("alternatives", Platform::runLater);
    private final HBox row = new HBox(4);
    private final Map<Alternative, ToggleButton> tiles = new LinkedHashMap<>();

    /** The sizes at the two ends. Taking one of those brings further sizes, and taking any other leaves the strip as it is. */
    private List<Alternative> ends = List.of();

    private @Nullable Region part;
    private AtomicBoolean outdated = new AtomicBoolean();

    AlternativeStrip(Session session, Viewport viewport, ObservableValue<Stretch> stretch) {
        this.session = session;
        this.viewport = viewport;
        this.stretch = stretch;
        row.setAlignment(Pos.CENTER);
        setContent(row);
        setFitToWidth(true);
        setFitToHeight(true);
        setVbarPolicy(ScrollBarPolicy.NEVER);
        setId("alternatives");
        row.setMinWidth(USE_PREF_SIZE);
        setMinHeight(HEIGHT + 46);
        setPrefHeight(HEIGHT + 46);
        session.documentProperty().addListener((observable, old, now) -> clear());
    }

    private void clear() {
        outdated.set(true);
        tiles.clear();
        part = null;
    }

    /** Follows the settings and the view. */
    void update() {
        Document open = session.documentProperty().get();
        if (open == null || !isVisible()) {
            clear();
            return;
        }
        RestoreSettings now =
                session.findings().asFound().orElse(session.settings().area());
        Alternative chosen = tiles.keySet().stream()
                .filter(tile -> tile.settings().solvesSameAs(now))
                .findFirst()
                .orElse(null);
        boolean known = session.findings().ofArea().isPresent();
        if (session.findings().isFindingBlur()) {
            clear();
            row.getChildren().setAll(Controls.note("Looking for the blur…"));
        } else if (known
                && (chosen == null || ends.contains(chosen) || !part(open).equals(part))) {
            fill(open);
        }
        tiles.forEach((tile, button) -> button.setSelected(tile.settings().solvesSameAs(now)));
    }

    private void fill(Document open) {
        clear();
        AtomicBoolean replaced = new AtomicBoolean();
        outdated = replaced;
        Region shown = part(open);
        part = shown;
        List<Alternative> sizes = Alternative.sizes(session);
        ends = sizes.size() < 3 || sizes.get(sizes.size() / 2).equals(sizes.get(0))
                ? List.of()
                : List.of(sizes.get(0), sizes.get(sizes.size() - 1));
        Workers workers = Workers.allCores().cancelledWhen(replaced::get);
        for (Alternative tile : Stream.concat(sizes.stream(), Alternative.others(session).stream())
                .distinct()
                .toList()) {
            StackPane frame = new StackPane(Controls.note("Working…"));
            frame.setPrefSize(WIDTH, HEIGHT);
            ToggleButton button = Controls.explained(new ToggleButton(tile.title(), frame), "Use this blur");
            button.setContentDisplay(ContentDisplay.TOP);
            button.setMaxWidth(WIDTH + 8);
            button.getStyleClass().add("offer");
            button.setOnAction(event -> {
                session.settings().change(unused -> withLatestFinish(tile.settings()));
                update();
            });
            tiles.put(tile, button);
            Callable<Restoration> trial = session.findings().trial(tile.settings(), shown, 1, workers);
            Stretch levels = stretch.getValue();
            painter.run(
                    () -> Images.fromPicture(open.onScreen(trial.call().unclipped(tile.settings()), levels)),
                    image -> {
                        ImageView view = new ImageView(image);
                        view.setFitWidth(image.getWidth() / density());
                        view.setPreserveRatio(true);
                        frame.getChildren().setAll(view);
                    },
                    failure -> frame.getChildren()
                            .setAll(Controls.note(
                                    failure instanceof CancellationException ? "" : Notices.describe(failure))));
        }
        row.getChildren()
                .setAll(
                        tiles.isEmpty()
                                ? List.of(Controls.note("Choose a kind of blur, and its sizes appear here."))
                                : tiles.values());
    }

    /** The amount and the repairs may have changed since the tile was made. */
    private RestoreSettings.Builder withLatestFinish(RestoreSettings tile) {
        return Areas.joined(List.of(tile), session.settings().get()).toBuilder();
    }

    private double density() {
        return getScene() == null ? 1 : getScene().getWindow().getRenderScaleX();
    }

    /** The middle of the view if that is zoomed in, and otherwise what was picked, or has the most detail. */
    private Region part(Document open) {
        RestoreSettings area = session.settings().area();
        Region bounds = open.picture().bounds();
        Region within = area.get(Option.MASK)
                .covered()
                .or(() -> Optional.ofNullable(area.blurRegion()))
                .filter(bounds::contains)
                .orElse(bounds);
        int width = (int) Math.min(bounds.width(), WIDTH * density());
        int height = (int) Math.min(bounds.height(), HEIGHT * density());
        if (!viewport.isFitted() || !within.equals(bounds)) {
            return bounds.around(viewport.isFitted() ? within : viewport.visible(), width, height);
        }
        return Planes.busiestUnclipped(
                open.picture(),
                bounds.around(
                        bounds, Math.max(width, bounds.width() * 2 / 3), Math.max(height, bounds.height() * 2 / 3)),
                width,
                height);
    }
}
