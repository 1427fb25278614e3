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
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import acutance.ui.viewer.RegionPicker;
import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Which blur to remove: the one found in the picture, one set by hand, or a measured one. */
final class BlurSection extends VBox {
    private final Session session;
    private final Workspace workspace;
    /** Empty stands for automatic. */
    private final Choice<Optional<PsfKind>> kind = new Choice<>(
            Stream.concat(
                            Stream.of(Optional.<PsfKind>empty()),
                            Stream.of(PsfKind.values()).map(Optional::of))
                    .toList(),
            choice -> choice.map(PsfKind::title).orElse("Automatic"),
            choice -> choice.ifPresentOrElse(this::choose, this::chooseAutomatic));

    private final PsfView drawing = new PsfView();
    private final Label verdict = Controls.note("");
    private final BlurSliders sliders;
    private final KernelControls kernelControls;
    private final Offers offers = new Offers(this::take);
    private final Button chooseFile = Controls.button(
            Feather.FOLDER,
            "Another file…",
            "Read the blur from a picture of a point, or from a table of numbers",
            this::readMeasured);
    private final Button wholePicture;
    private final Button pickPoint;
    private final HBox regionButtons;

    BlurSection(Session session, Workspace workspace, PicturePane pictures) {
        RegionPicker picker = pictures.picker();
        this.session = session;
        this.workspace = workspace;
        sliders = new BlurSliders((control, psf) -> session.settings().slide(control, withBlur(psf)));
        kernelControls = new KernelControls(session.settings(), workspace);
        Button drawRegion = Controls.button(
                Feather.CROP,
                "Look in a region…",
                "Find the blur from a part that you choose, such as the subject in front of a soft background",
                () -> picker.pick(
                        "Drag over a blurred part with clear detail.",
                        region -> session.settings().change(settings -> settings.blurRegion(region))));
        wholePicture = Controls.button(
                "Clear",
                "Find the blur from the whole picture again",
                () -> session.settings().change(settings -> settings.blurRegion(null)));
        pickPoint = Controls.button(
                Feather.CROSSHAIR,
                "Use one that I click…",
                "Measure the blur from one star or bead that is not burnt out",
                () -> picker.pickPoint(
                        "Click on a star or a bead.",
                        pixel -> session.settings()
                                .change(settings -> settings.search(Search.point(pixel.x(), pixel.y())))));
        pickPoint.setId("pick-point");
        for (Button button : List.of(drawRegion, wholePicture, chooseFile, pickPoint)) {
            button.getStyleClass().add(Styles.SMALL);
        }
        regionButtons = Controls.line(drawRegion, wholePicture);
        kind.setId("blur-kind");
        kind.setAccessibleText("Kind of blur");
        kind.setMaxWidth(Double.MAX_VALUE);
        Controls.explained(kind, "Automatic finds the blur from the picture. Choose a kind to set it yourself.");
        verdict.setId("blur-verdict");
        VBox words = new VBox(6, kind, verdict);
        words.setPrefWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.heading("Blur"),
                        new HBox(10, drawing, words),
                        regionButtons,
                        pickPoint,
                        sliders,
                        kernelControls,
                        offers,
                        chooseFile,
                        new FieldControls(session, pictures.localKernels()));
        getStyleClass().addAll("section", "blur-section");

        session.settings().property().addListener((observable, old, now) -> update());
        session.findings().estimateProperty().addListener((observable, old, now) -> update());
        session.findings().planProperty().addListener((observable, old, now) -> update());
        session.documentProperty().addListener((observable, old, now) -> update());
        session.findings().progressProperty().addListener((observable, old, now) -> draw());
        session.onChange(this::explain);
        update();
    }

    /** Setting a blur by hand keeps the linear light that was found with the automatic one. */
    private UnaryOperator<RestoreSettings.Builder> withBlur(@Nullable Psf psf) {
        return settings -> psf == null
                ? settings.psf(null)
                : settings.psf(psf).linear(session.findings().isLinear());
    }

    private @Nullable Psf inEffect() {
        Psf set = session.settings().get().psf();
        BlurEstimate found = session.findings().estimateProperty().get();
        return set != null || found == null ? set : found.psf();
    }

    /** The kernel in effect, as the solve will use it, if it has no formula. */
    private @Nullable Kernel measuredKernel() {
        if (session.findings().field().orElse(null) instanceof Roll roll) {
            return roll.at(0, 0);
        }
        return !(inEffect() instanceof Psf.Measured measured)
                        || PsfKind.of(measured).hasFormula()
                ? null
                : session.settings().get().get(Option.TURN_PSF)
                        ? measured.kernel().turned()
                        : measured.kernel();
    }

    private void draw() {
        SearchProgress forming = session.findings().progressProperty().get();
        Psf psf = inEffect();
        drawing.show(
                forming != null
                        ? forming.kernel()
                        : psf == null || !PsfKind.of(psf).hasFormula() ? measuredKernel() : psf.kernel());
    }

    /** A shake is taken as its search, so that settings and commands can name it. */
    private void take(Psf offer) {
        kind.requestFocus();
        session.settings()
                .change(Search.parse(offer.spec())
                        .<UnaryOperator<RestoreSettings.Builder>>map(search -> settings -> settings.search(search))
                        .orElse(withBlur(offer)));
    }

    private static Optional<PsfKind> kindOf(@Nullable Psf psf) {
        return Optional.ofNullable(psf).map(PsfKind::of);
    }

    private void chooseAutomatic() {
        session.settings().change(withBlur(null));
    }

    private void choose(PsfKind chosen) {
        if (chosen == PsfKind.FILE) {
            // Once the list has closed, so that it does not lie over the file dialog.
            Platform.runLater(this::readMeasured);
            return;
        }
        if (chosen == PsfKind.SHAKE || chosen == PsfKind.POINTS) {
            session.settings()
                    .change(settings -> settings.search(chosen == PsfKind.SHAKE ? Search.SHAKE : Search.POINTS));
            return;
        }
        Psf psf = alternatives().keySet().stream()
                .filter(offer ->
                        PsfKind.of(offer) == chosen && !kindOf(inEffect()).equals(Optional.of(chosen)))
                .findFirst()
                .orElse(chosen.like(inEffect()));
        session.settings().change(withBlur(psf));
    }

    private void readMeasured() {
        kind.hide();
        update();
        workspace
                .dialogs()
                .open("Open a measured PSF", FileKind.PSF)
                .ifPresent(file -> workspace
                        .files()
                        .run(
                                () -> PsfFiles.load(file.toAbsolutePath()),
                                loaded -> {
                                    session.settings().change(withBlur(loaded.psf()));
                                    if (!loaded.notes().isEmpty()) {
                                        workspace
                                                .notices()
                                                .note(file.getFileName() + ": " + String.join("; ", loaded.notes()));
                                    }
                                },
                                workspace.notices()::error));
    }

    private void update() {
        RestoreSettings settings = session.settings().get();
        kind.show(PsfKind.named(settings.get(Option.SEARCH).spec()).or(() -> kindOf(settings.psf())));
        draw();
        kernelControls.show(settings, measuredKernel());
        sliders.show(inEffect());
        Controls.show(regionButtons, settings.psf() == null);
        Controls.show(wholePicture, settings.blurRegion() != null);
        Controls.show(chooseFile, kindOf(settings.psf()).equals(Optional.of(PsfKind.FILE)));
        Controls.show(pickPoint, settings.get(Option.SEARCH).isPoints());
        explain();
        offers.show(
                alternatives(),
                session.documentProperty().get(),
                settings.toBuilder().linear(session.findings().isLinear()).build());
    }

    private void explain() {
        BlurVerdict said = BlurVerdict.of(session);
        verdict.setText(said.text());
        verdict.pseudoClassStateChanged(Styles.STATE_WARNING, said.warning());
    }

    /** The other blurs worth a try, each with a word to stand under it. */
    private Map<Psf, String> alternatives() {
        Map<Psf, String> blurs = new LinkedHashMap<>();
        Document open = session.documentProperty().get();
        Psf known = open == null ? null : open.trueBlur();
        if (known != null) {
            blurs.put(known, "True blur");
        }
        BlurEstimate found = session.findings().estimateProperty().get();
        if (found != null) {
            if (found.verdict() == BlurEstimate.Verdict.FOUND) {
                blurs.putIfAbsent(found.psf(), "Found");
            }
            found.runnersUp()
                    .forEach(psf ->
                            blurs.putIfAbsent(psf, PsfKind.of(psf).title().replaceFirst(" \\(.*", "")));
        }
        blurs.remove(inEffect());
        return blurs;
    }
}
