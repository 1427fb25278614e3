package acutance.ui.restore;

import acutance.codec.Header;
import acutance.io.Stack;
import acutance.io.Stretch;
import acutance.restore.Option;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.text.Numbers;
import acutance.ui.blur.LocalKernels;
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
import java.nio.file.Path;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The picture before and after, with a tag that always says what is being shown. */
final class PicturePane extends HBox {
    /** The residual view runs from black to white over this many standard deviations of the noise, either way. */
    private static final double RESIDUAL_DEVIATIONS = 4;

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
    private final Label beforeTag = tag("Before", Pos.TOP_LEFT);
    private final Label statusTag = tag("", Pos.TOP_RIGHT);
    private @Nullable FrameSource input;
    private @Nullable FrameSource after;
    private @Nullable FrameSource residual;
    private final BooleanProperty stretched = new SimpleBooleanProperty();
    private @Nullable Stretch stretch;
    private @Nullable Path shownFile;
    private boolean peeking;
    private int drawnRevision;
    private boolean drawnChanging;

    PicturePane(Session session, Viewport viewport, ObservableValue<ViewStyle> style) {
        super(2);
        this.session = session;
        this.style = style;
        left = new PictureView(viewport);
        left.getChildren().add(tag("Before", Pos.TOP_LEFT));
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

        session.documentProperty().addListener((observable, old, open) -> {
            picker.cancel();
            left.setSource(null);
            main.setBackdrop(null);
            // Another plane of a stack is shown as the last one was.
            if (open != null && !(Stack.isPartOfOne(open.file()) && Objects.equals(open.path(), shownFile))) {
                shownFile = open.path();
                viewport.show(open.picture().bounds());
                Header header = open.file().tags().header();
                stretched.set(header != null && header.kind() == Header.Kind.FITS);
            }
            showInput();
        });
        stretched.addListener((observable, old, now) -> {
            showInput();
            follow(session.shownProperty().get());
            update();
        });
        session.shownProperty().addListener((observable, old, run) -> follow(run));
        session.settings()
                .property()
                .map(settings -> settings.get(Option.AMOUNT))
                .addListener((observable, old, now) -> {
                    follow(session.shownProperty().get());
                    update();
                });
        session.onChange(() -> {
            update();
            refreshIfMoved();
        });
        style.addListener((observable, old, now) -> update());
        painter.isPainting().addListener((observable, old, now) -> update());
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

    private void follow(@Nullable Run run) {
        after = null;
        residual = null;
        if (run != null) {
            Restoration restoration = run.restoration();
            double amount = session.settings().get().get(Option.AMOUNT);
            FrameSource solved = new FrameSource(
                    run.region(), (region, stride) -> restoration.picture(region, stride, amount), run::isChanging);
            after = onScreen(solved.withAlphaOf(run.document().picture()), run.document());
            float range = (float) residualRange(run);
            residual = new FrameSource(run.region(), restoration::residual, run::isChanging).spread(-range, range);
        }
    }
    /** Whether faint data are brought out. */
    BooleanProperty stretchedProperty() {
        return stretched;
    }

    private void showInput() {
        Document open = session.documentProperty().get();
        stretch = open != null && stretched.get() ? Stretch.of(open.picture()) : null;
        input = open == null ? null : onScreen(FrameSource.of(open.picture()), open);
    }

    private FrameSource onScreen(FrameSource source, Document open) {
        return (stretch != null
                        ? source.stretched(stretch)
                        : source.spread(open.range().black(), open.range().white()))
                .coloured(open.colours());
    }

    private void update() {
        Run run = session.shownProperty().get();
        RestoreSettings settings = session.settings().get();
        ViewStyle now = run == null ? ViewStyle.AFTER : style.getValue();
        boolean pair = style.getValue() == ViewStyle.SIDE_BY_SIDE;
        if (pair && left.getParent() == null) {
            getChildren().add(0, left);
        } else if (!pair) {
            getChildren().remove(left);
        }

        left.setSource(pair ? input : null);

        main.setBackdrop(input);
        main.setSource(now == ViewStyle.RESIDUAL ? residual : after);

        boolean split =
                now == ViewStyle.SPLIT && !peeking && !painter.isPainting().get();
        main.splitProperty().set(peeking ? 1 : split ? handle.positionProperty().get() : 0);
        handle.setVisible(split);
        beforeTag.setVisible(split);
        previewOutline.setRegion(
                run == null || run.region().contains(main.viewport().visible()) ? null : run.region());
        blurOutline.setRegion(settings.psf() == null ? settings.blurRegion() : null);
        label(run, now);
    }

    private void label(@Nullable Run run, ViewStyle now) {
        ResultStatus status = peeking ? ResultStatus.INPUT : session.status();
        boolean unchanged =
                status == ResultStatus.RESULT && run != null && run.history().isEmpty();
        boolean busy = session.runningProperty().get() != null;
        String text =
                switch (status) {
                    case INPUT -> peeking ? "Before" : busy ? "Deblurring…" : "Not deblurred yet";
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
        if (now == ViewStyle.RESIDUAL && run != null && !peeking) {
            text += " · residual: black to white is ±" + Numbers.format(residualRange(run), 2);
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
        StackPane.setMargin(tag, new Insets(10));
        return tag;
    }
}
