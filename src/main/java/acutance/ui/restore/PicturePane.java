package acutance.ui.restore;

import acutance.image.Region;
import acutance.io.Stretch;
import acutance.job.StackPlans;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.text.Numbers;
import acutance.ui.blur.LocalKernels;
import acutance.ui.controls.Controls;
import acutance.ui.mask.MaskPainter;
import acutance.ui.model.Document;
import acutance.ui.model.ResultStatus;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import acutance.ui.viewer.FrameSource;
import acutance.ui.viewer.PictureView;
import acutance.ui.viewer.RegionOutline;
import acutance.ui.viewer.RegionPicker;
import acutance.ui.viewer.Viewport;
import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The picture before and after, with a tag that always says what is being shown. */
final class PicturePane extends HBox {
    /** The residual view runs from black to white over this many standard deviations of the noise, either way. */
    private static final double RESIDUAL_DEVIATIONS = 4;

    private static final double ROOM_FOR_TAGS = 260;

    private final Session session;
    private final ObservableValue<ViewStyle> style;
    private final PictureView left;
    private final PictureView main;
    private final SplitHandle handle = new SplitHandle();
    private final RegionOutline previewOutline;
    private final RegionOutline blurOutline;
    private final RegionPicker picker;
    private final MaskPainter painter;
    private final LocalKernels localKernels;
    private final Button swap;
    private final Label leftTag = tag("", Pos.TOP_LEFT);
    private final Label beforeTag = tag("Before", Pos.TOP_LEFT);
    private final Label statusTag = tag("", Pos.TOP_RIGHT);
    private @Nullable FrameSource input;
    private @Nullable FrameSource after;
    private @Nullable FrameSource residual;
    private @Nullable FrameSource snapshot;
    private final ObjectProperty<Stretch> stretch = new SimpleObjectProperty<>(Stretch.NONE);

    /** What the user set for each channel of the open stack. */
    private final Map<Integer, Stretch> ofChannel = new HashMap<>();

    private @Nullable Run snapshotRun;
    private boolean peeking;
    private int drawnRevision;
    private boolean drawnChanging;

    PicturePane(Session session, Viewport viewport, ObservableValue<ViewStyle> style) {
        super(2);
        this.session = session;
        this.style = style;
        left = new PictureView(viewport);
        swap = Controls.small(
                "swap-snapshot",
                "Go back to this",
                "Take the snapshot's settings, and keep the present ones as the snapshot",
                () -> session.snapshot().take(true));
        StackPane.setAlignment(swap, Pos.TOP_RIGHT);
        left.getChildren().addAll(leftTag, swap);
        left.setId("left");
        left.setAccessibleText("The picture before");
        main = new PictureView(viewport);
        main.setId("picture");
        previewOutline = new RegionOutline(main, "");
        previewOutline.getStyleClass().add("preview");
        blurOutline = new RegionOutline(main, "Blur found here");
        statusTag.setId("standing");
        localKernels = new LocalKernels(main);
        main.getChildren().addAll(handle, beforeTag, statusTag);
        painter = new MaskPainter(main, session);
        picker = new RegionPicker(main);
        setHgrow(left, Priority.ALWAYS);
        setHgrow(main, Priority.ALWAYS);
        getChildren().add(main);

        session.documentProperty().addListener((observable, old, open) -> show(old, open));
        stretch.addListener((observable, old, now) -> follow());
        session.shownProperty().addListener((observable, old, run) -> follow());
        session.settings().onChange(this::follow);
        session.onChange(() -> {
            if (session.snapshot().run().orElse(null) != snapshotRun) {
                follow();
            }
            update();
            refreshIfMoved();
        });
        style.addListener((observable, old, now) -> update());
        painter.isPainting().addListener((observable, old, now) -> update());
        picker.pickingProperty().addListener((observable, old, now) -> update());
        // Later, since the view may be in the midst of its layout.
        viewport.placementProperty().addListener((observable, old, now) -> Platform.runLater(this::update));
        handle.positionProperty().addListener((observable, old, now) -> update());
    }

    MaskPainter painter() {
        return painter;
    }

    LocalKernels localKernels() {
        return localKernels;
    }

    /** Ends any picking or painting. */
    void putToolsDown() {
        picker.cancel();
        painter.putDown();
    }

    RegionPicker picker() {
        return picker;
    }

    void focus() {
        main.requestFocus();
    }

    /** Shows the input in place of the result, for as long as a key is held. */
    void peek(boolean held) {
        peeking = held;
        update();
    }

    private void refreshIfMoved() {
        Run run = session.shownProperty().get();
        if (run != null
                && (drawnChanging != run.isChanging() || run.restoration().revision() != drawnRevision)) {
            drawnRevision = run.restoration().revision();
            drawnChanging = run.isChanging();
            main.refresh();
        }
    }

    /** Another plane of a stack is shown as the last one of its channel was. */
    private void show(@Nullable Document old, @Nullable Document open) {
        picker.cancel();
        StackPlans stack = open == null ? null : open.stack();
        if (old != null && stack != null) {
            ofChannel.put(stack.stack().channelOf(old.plane()), stretch.get());
        } else {
            ofChannel.clear();
            left.setSource(null);
            main.setBackdrop(null);
        }
        if (open != null && old == null) {
            main.viewport().show(open.picture().bounds());
        }
        if (open != null) {
            stretch.set(ofChannel.computeIfAbsent(
                    stack == null ? 0 : stack.stack().channelOf(open.plane()), channel -> open.usualStretch()));
        }
        follow();
    }

    /** Makes the sources anew, for another run, other repairs or another stretch. */
    private void follow() {
        Document open = session.documentProperty().get();
        Run run = session.shownProperty().get();
        RestoreSettings earlier = session.settings().snapshot();
        snapshotRun = session.snapshot().run().orElse(null);
        input = open == null ? null : onScreen(FrameSource.of(open.picture()), open, () -> 1);
        snapshot = snapshotRun == null || earlier == null ? null : solved(snapshotRun, earlier);
        after = run == null ? null : solved(run, session.settings().get());
        residual = run == null
                ? null
                : new FrameSource(run.region(), run.restoration()::residual, run::isChanging)
                        .spread(-(float) residualRange(run), (float) residualRange(run));
        update();
    }

    private FrameSource solved(Run run, RestoreSettings finish) {
        Restoration restoration = run.restoration();
        FrameSource solved = new FrameSource(
                run.region(), (region, stride) -> restoration.unclipped(region, stride, finish), run::isChanging);
        return onScreen(
                solved.withAlphaOf(run.document().picture()),
                run.document(),
                () -> run.document().dimming(run.settings()));
    }

    ObjectProperty<Stretch> stretchProperty() {
        return stretch;
    }

    /** Tells of each pixel that is clicked. */
    void onClick(Consumer<Region> listener) {
        main.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            Point2D point = new Point2D(event.getX(), event.getY());
            if (event.isStillSincePress()) {
                listener.accept(main.between(point, point));
            }
        });
    }

    private FrameSource onScreen(FrameSource source, Document open, DoubleSupplier dimming) {
        Stretch levels = stretch.get();
        return source.mapped(values -> open.onScreen(values, levels.dimmed(dimming.getAsDouble())));
    }

    /** The tags keep to the picture's corners, where that does not fill its view. */
    private static void inset(PictureView view, Node... tags) {
        Rectangle2D box = view.locate(view.viewport().bounds());
        // A picture that is too narrow for its tags has them beside it.
        double side = Math.max(0, (view.getWidth() - ROOM_FOR_TAGS) / 2);
        Insets insets = new Insets(
                Math.max(0, box.getMinY()) + 8,
                Math.min(side, Math.max(0, view.getWidth() - box.getMaxX())) + 8,
                8,
                Math.min(side, Math.max(0, box.getMinX())) + 8);
        Stream.of(tags).forEach(tag -> StackPane.setMargin(tag, insets));
    }

    private void update() {
        Run run = session.shownProperty().get();
        RestoreSettings settings = session.settings().area();
        boolean comparing = session.settings().snapshot() != null;
        ViewStyle now =
                run == null || (comparing && style.getValue() == ViewStyle.SPLIT) ? ViewStyle.AFTER : style.getValue();
        boolean pair = comparing || style.getValue() == ViewStyle.SIDE_BY_SIDE;
        if (pair && left.getParent() == null) {
            getChildren().add(0, left);
        } else if (!pair) {
            getChildren().remove(left);
        }

        left.setBackdrop(pair ? input : null);
        left.setSource(snapshot);
        leftTag.setText(!comparing ? "Before" : snapshot == null ? "Snapshot: deblurring…" : "Snapshot");
        swap.setVisible(comparing);
        inset(left, leftTag, swap);
        inset(main, beforeTag, statusTag);

        main.setBackdrop(input);
        main.setSource(now == ViewStyle.RESIDUAL ? residual : after);

        boolean split = now == ViewStyle.SPLIT
                && !peeking
                && !painter.isPainting().get()
                && !picker.pickingProperty().get();
        // The blur is picked in the picture as it came.
        main.splitProperty()
                .set(
                        peeking || picker.pickingProperty().get()
                                ? 1
                                : split ? handle.positionProperty().get() : 0);
        handle.setVisible(split);
        beforeTag.setVisible(split);
        previewOutline.setRegion(
                run == null || run.region().contains(main.viewport().visible()) ? null : run.region());
        blurOutline.setRegion(settings.psf() == null ? settings.blurRegion() : null);
        label(run, now);
    }

    private void label(@Nullable Run run, ViewStyle now) {
        boolean before = peeking || picker.pickingProperty().get();
        ResultStatus status = before ? ResultStatus.INPUT : session.status();
        boolean unchanged =
                status == ResultStatus.RESULT && run != null && run.history().isEmpty();
        boolean busy = session.runningProperty().get() != null;
        String text =
                switch (status) {
                    case INPUT -> before ? "Before" : busy ? "Deblurring…" : "Not deblurred yet";
                    case PREVIEW ->
                        run != null && run.reduction() > 1
                                ? "Preview at screen size"
                                : previewOutline.isVisible()
                                        ? "Preview of the framed part"
                                        : "Preview of the part in view";
                    case SOLVING -> "Deblurring…";
                    case RESULT -> unchanged ? "Left unchanged" : "Full result";
                    case STOPPED -> "Full picture, stopped early";
                    case OUTDATED ->
                        session.isFinishingEarlierRun()
                                ? "Finishing with the earlier settings…"
                                : busy ? "Updating…" : "Out of date: press Deblur";
                };
        if (now == ViewStyle.RESIDUAL && run != null && !before) {
            text += " · residual: black to white is ±" + Numbers.format(residualRange(run), 2);
        }
        if (now != ViewStyle.RESIDUAL
                && run != null
                && !before
                && run.restoration().plan().isVolume()) {
            text += " · shown " + Numbers.format(run.document().dimming(run.settings()), 2) + "× dimmer";
        }
        statusTag.setText(text);
        statusTag.pseudoClassStateChanged(Styles.STATE_SUCCESS, status == ResultStatus.RESULT && !unchanged);
        statusTag.pseudoClassStateChanged(
                Styles.STATE_ACCENT, status == ResultStatus.SOLVING || status == ResultStatus.STOPPED);
        statusTag.pseudoClassStateChanged(
                Styles.STATE_WARNING, unchanged || status == ResultStatus.PREVIEW || status == ResultStatus.OUTDATED);
    }

    private static double residualRange(Run run) {
        double least =
                0.002 * (run.document().range().white() - run.document().range().black());
        return Numbers.round(
                RESIDUAL_DEVIATIONS * Math.max(least, run.restoration().plan().noise()), 2);
    }

    private static Label tag(String text, Pos corner) {
        Label tag = new Label(text);
        tag.getStyleClass().add("picture-tag");
        tag.setMouseTransparent(true);
        StackPane.setAlignment(tag, corner);

        return tag;
    }
}
