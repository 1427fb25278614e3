package acutance.ui.restore;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.blur.Roll;
import acutance.estimate.BlurEstimate;
import acutance.io.PsfFiles;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.restore.Search;
import acutance.restore.SearchProgress;
import acutance.ui.blur.BlurSliders;
import acutance.ui.blur.PsfView;
import acutance.ui.controls.Controls;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Which blur to remove: the one found in the picture, one of a kind that the user names, or a measured one. */
final class BlurSection extends VBox {
    private static final Map<PsfKind, Search> SEARCHES = Map.of(
            PsfKind.DISK,
            Search.DISK,
            PsfKind.MOTION,
            Search.MOTION,
            PsfKind.GAUSSIAN,
            Search.GAUSSIAN,
            PsfKind.SHAKE,
            Search.SHAKE,
            PsfKind.POINTS,
            Search.POINTS);

    private final Session session;
    private final SettingsHistory history;
    private final Workspace workspace;
    private final BooleanProperty comparing;
    private final KindChooser kind;
    private final PsfView drawing = new PsfView();
    private final Label verdict = Controls.note("");
    private final BlurSliders sliders;
    private final KernelControls kernelControls;

    /** @param comparing whether the strip of alternatives is open */
    BlurSection(
            Session session,
            Workspace workspace,
            PicturePane pictures,
            ObservableValue<Boolean> scientific,
            BooleanProperty comparing) {
        this.session = session;
        this.workspace = workspace;
        this.comparing = comparing;
        history = session.settings();
        kind = new KindChooser(scientific, this::choose);
        sliders = new BlurSliders((control, psf) -> history.slide(control, withBlur(psf)));
        kernelControls = new KernelControls(history, workspace);
        ToggleButton compare = Controls.explained(
                new ToggleButton("Compare sizes"),
                "Show a part of the picture at 100% with other sizes and kinds of blur, to click on");
        compare.setId("compare-sizes");
        compare.getStyleClass().add(Styles.SMALL);
        compare.selectedProperty().bindBidirectional(comparing);
        verdict.setId("blur-verdict");
        verdict.setMinHeight(0);
        verdict.setMaxHeight(Double.MAX_VALUE);
        verdict.setAlignment(Pos.TOP_LEFT);
        Controls.explained(verdict, "").getTooltip().textProperty().bind(verdict.textProperty());
        VBox words = new VBox(verdict);
        words.setPrefSize(0, 0);
        setVgrow(verdict, Priority.ALWAYS);
        HBox.setHgrow(words, Priority.ALWAYS);
        VBox sizes = new VBox(sliders, kernelControls);
        sizes.getStyleClass().add("blur-sizes");
        getChildren()
                .addAll(
                        Controls.line(Controls.heading("Blur"), Controls.spacer(), compare),
                        kind,
                        new BlurPicks(session, pictures, scientific, () -> comparing.set(!scientific.getValue())),
                        new HBox(10, drawing, words),
                        sizes);
        getStyleClass().add("section");

        history.onChange(this::update);
        session.findings().planProperty().addListener((observable, old, now) -> update());
        session.findings().progressProperty().addListener((observable, old, now) -> draw());
        session.onChange(this::explain);
        update();
    }

    /** The search for the kind of blur that an area has, wherever that came from. */
    static Search searchFor(RestoreSettings area) {
        return kindOf(area).map(SEARCHES::get).orElse(Search.ANY);
    }

    /** A real lens is out of focus, a streak is a motion, and a lamp's trail a shake. */
    private static Optional<PsfKind> kindOf(RestoreSettings area) {
        Search search = area.get(Option.SEARCH);
        return PsfKind.named(search.spec())
                .or(() -> Optional.ofNullable(area.psf()).map(PsfKind::of))
                .map(kind -> switch (kind) {
                    case LENS -> PsfKind.DISK;
                    case TRAIL -> search.end().isPresent() ? PsfKind.MOTION : PsfKind.SHAKE;
                    default -> kind;
                });
    }

    /** Setting a blur by hand keeps the linear light that was found with the automatic one. */
    private UnaryOperator<RestoreSettings.Builder> withBlur(Psf psf) {
        return settings -> settings.psf(psf).linear(session.findings().isLinear());
    }

    private @Nullable Psf inEffect() {
        Psf set = history.area().psf();
        return set != null
                ? set
                : session.findings()
                        .estimate()
                        .filter(found -> found.verdict() == BlurEstimate.Verdict.FOUND)
                        .map(BlurEstimate::psf)
                        .orElse(null);
    }

    /** The kernel in effect, as the solve will use it, if it has no formula. */
    private @Nullable Kernel measuredKernel() {
        if (session.findings().field().orElse(null) instanceof Roll roll) {
            return roll.at(0, 0);
        }
        return !(inEffect() instanceof Psf.Measured measured)
                        || PsfKind.of(measured).hasFormula()
                ? null
                : history.area().get(Option.TURN_PSF) ? measured.kernel().turned() : measured.kernel();
    }

    private void draw() {
        SearchProgress forming = session.findings().progressProperty().get();
        Psf psf = inEffect();
        drawing.show(
                forming != null
                        ? forming.kernel()
                        : psf == null || !PsfKind.of(psf).hasFormula() ? measuredKernel() : psf.kernel());
    }

    private void choose(Optional<PsfKind> choice) {
        PsfKind chosen = choice.orElse(null);
        Search search = chosen == null ? null : SEARCHES.get(chosen);
        if (chosen == null) {
            history.change(settings -> settings.psf(null).blurRegion(null));
        } else if (search != null) {
            history.change(settings -> settings.search(search));
            comparing.set(chosen != PsfKind.POINTS);
        } else if (chosen == PsfKind.FILE) {
            // Once the menu has closed, so that it does not lie over the file dialog.
            Platform.runLater(this::readMeasured);
        } else {
            history.change(withBlur(chosen.like(inEffect())));
        }
        update();
    }

    private void readMeasured() {
        workspace
                .dialogs()
                .open("Open a measured PSF", FileKind.PSF)
                .ifPresent(file -> workspace
                        .files()
                        .run(
                                () -> PsfFiles.load(file.toAbsolutePath()),
                                loaded -> {
                                    history.change(withBlur(loaded.psf()));
                                    // Those on a stack are for the flat PSF that is taken from it.
                                    Document open = session.documentProperty().get();
                                    if (!loaded.notes().isEmpty() && (open == null || open.stack() == null)) {
                                        workspace
                                                .notices()
                                                .note(file.getFileName() + ": " + String.join("; ", loaded.notes()));
                                    }
                                },
                                workspace.notices()::error));
    }

    private void update() {
        kind.show(kindOf(history.area()));
        draw();
        kernelControls.show(history.area(), measuredKernel());
        sliders.show(inEffect());
        explain();
    }

    private void explain() {
        BlurVerdict said = BlurVerdict.of(session);
        verdict.setText(said.text());
        verdict.pseudoClassStateChanged(Styles.STATE_WARNING, said.warning());
    }
}
