package acutance.ui.compare;

import acutance.experiment.Comparison;
import acutance.experiment.OmegaChoice;
import acutance.image.Region;
import acutance.ui.controls.Controls;
import acutance.ui.model.Document;
import acutance.ui.viewer.FrameSource;
import acutance.ui.viewer.PictureView;
import acutance.ui.viewer.Viewport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The runs' pictures in cells of one size, which zoom and pan together. Until they start, each shows the input. */
final class RunGrid extends Pane {
    private static final double GAP = 2;

    private final CompareModel model;
    private final Viewport viewport;
    private final List<PictureView> views = new ArrayList<>();
    private final List<Label> tags = new ArrayList<>();
    private @Nullable Document document;
    private @Nullable Comparison comparison;
    private @Nullable FrameSource input;
    private List<FrameSource> results = List.of();
    private int sweeps;

    RunGrid(CompareModel model, Viewport viewport) {
        this.model = model;
        this.viewport = viewport;
        setId("run-grid");
        setMinSize(200, 120);
        for (int place = 0; place < Lineup.MOST; place++) {
            Label tag = new Label("", LineupBar.dot(place));
            tag.getStyleClass().addAll("picture-tag", "run-tag");
            tag.setMouseTransparent(true);
            StackPane.setAlignment(tag, Pos.TOP_LEFT);
            StackPane.setMargin(tag, new Insets(6));
            PictureView view = new PictureView(viewport);
            view.getChildren().add(tag);
            views.add(view);
            tags.add(tag);
        }
        getChildren().addAll(views);
        model.onChange(this::update);
    }

    void focus() {
        views.get(0).requestFocus();
    }

    private void update() {
        Document open = model.document();
        Round round = model.round(Round.Kind.COMPARISON);
        followDocument(open);
        followRound(round);
        List<OmegaChoice> choices = model.lineup().choices();
        int reached = round == null ? 0 : round.isRunning() ? round.sweeps() : -1;
        for (int place = 0; place < views.size(); place++) {
            PictureView view = views.get(place);
            boolean entered = place < choices.size();
            Controls.show(view, entered);
            view.setSource(!entered ? null : place < results.size() ? results.get(place) : input);
            if (entered) {
                String label = choices.get(place).label();
                tags.get(place).setText(label);
                view.setAccessibleText("Picture of the run " + label);
            }
            if (reached != sweeps) {
                view.refresh();
            }
        }
        sweeps = reached;
    }

    private void followDocument(@Nullable Document open) {
        Region chosen = model.region();
        Region region = chosen != null || open == null ? chosen : open.picture().bounds();
        if (Objects.equals(open, document) && (region == null || region.equals(viewport.bounds()))) {
            return;
        }
        document = open;
        input = null;
        views.forEach(view -> view.setSource(null));
        if (open != null && region != null) {
            input = visible(
                    new FrameSource(
                            region, FrameSource.of(open.picture().crop(region)).pixels(), () -> false),
                    open);

            viewport.show(region);
            requestLayout();
        }
    }

    private void followRound(@Nullable Round round) {
        Comparison next = round == null ? null : round.comparison();
        if (next != comparison) {
            comparison = next;
            results = round == null || next == null
                    ? List.of()
                    : IntStream.range(0, round.outcomes().size())
                            .mapToObj(place -> new FrameSource(round.region, next.run(place)::picture, round::isRunning)
                                    .withAlphaOf(round.document.picture()))
                            .map(source -> visible(source, round.document))
                            .toList();
        }
    }

    /** Takes the number of columns that shows the pictures largest. */
    @Override
    protected void layoutChildren() {
        int count = model.lineup().choices().size();
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(across -> Math.min(
                        getWidth() / across / viewport.bounds().width(),
                        getHeight() / rows(count, across) / viewport.bounds().height())))
                .orElseThrow();
        // Whole units, so that every cell has the same number of device pixels, as a shared viewport needs.
        double width = Math.floor((getWidth() + GAP) / columns);
        double height = Math.floor((getHeight() + GAP) / rows(count, columns));
        for (int place = 0; place < count; place++) {
            int row = place / columns;
            views.get(place).resizeRelocate(place % columns * width, row * height, width - GAP, height - GAP);
        }
    }

    /** Brings values that fill only a part of their range into view. */
    static FrameSource visible(FrameSource source, Document open) {
        return source.spread(open.range().black(), open.range().white());
    }

    private static int rows(int count, int columns) {
        return (count + columns - 1) / columns;
    }
}
