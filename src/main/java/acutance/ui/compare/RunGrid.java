package acutance.ui.compare;

import acutance.experiment.Comparison;
import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.Outcome;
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
import java.util.OptionalInt;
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

    /** Differences are shown this many times as strong. */
    static final int GAIN = 8;

    /** @param best the place of the run that the others are shown less; −1 for none */
    private record Showing(@Nullable Comparison comparison, OptionalInt sweep, int best) {}

    private final CompareModel model;
    private final Viewport viewport;
    private final List<PictureView> views = new ArrayList<>();
    private final List<Label> tags = new ArrayList<>();
    private @Nullable Document document;
    private Showing showing = new Showing(null, OptionalInt.empty(), -1);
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
                tags.get(place)
                        .setText(label
                                + (showing.best < 0 ? "" : showing.best == place ? ", the best" : ", less the best"));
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
        Comparison comparison = round == null ? null : round.comparison();
        List<Outcome> runs = model.shownOutcomes(Round.Kind.COMPARISON);
        boolean differences =
                model.showsDifferences() && !runs.isEmpty() && runs.get(0).sweeps() > 0;
        Showing next = new Showing(
                comparison,
                model.earlierSweep(),
                differences
                        ? (model.hasOriginal() ? Measure.ERROR : Measure.OBJECTIVE)
                                .best(runs)
                                .colour()
                        : -1);
        if (!next.equals(showing)) {
            showing = next;
            results = round == null || comparison == null ? List.of() : sources(round, comparison);
        }
    }

    private List<FrameSource> sources(Round round, Comparison comparison) {
        List<FrameSource> plain = showing.sweep.isPresent()
                ? round.timeline.pictures(showing.sweep.getAsInt()).stream()
                        .map(picture -> new FrameSource(
                                round.region, FrameSource.of(picture).pixels(), () -> false))
                        .toList()
                : IntStream.range(0, comparison.size())
                        .mapToObj(place -> new FrameSource(
                                round.region,
                                comparison.run(place)::picture,
                                () -> round.isRunning() && !round.gate.isShut()))
                        .toList();
        float reach = (round.document.range().white() - round.document.range().black()) / (2 * GAIN);
        return IntStream.range(0, plain.size())
                .mapToObj(place -> showing.best < 0 || showing.best == place
                        ? visible(plain.get(place).withAlphaOf(round.document.picture()), round.document)
                        : plain.get(place).less(plain.get(showing.best)).spread(-reach, reach))
                .toList();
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
        return source.spread(open.range().black(), open.range().white()).coloured(open.colours());
    }

    private static int rows(int count, int columns) {
        return (count + columns - 1) / columns;
    }
}
