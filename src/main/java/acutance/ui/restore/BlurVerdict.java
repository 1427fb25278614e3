package acutance.ui.restore;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurEstimate;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Document;
import acutance.ui.model.Findings;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the panel says about the blur in use. */
record BlurVerdict(String text, boolean warning) {
    static BlurVerdict of(Session session) {
        Psf set = session.settings().area().psf();
        if (set != null && !variation(session).isEmpty()) {
            return new BlurVerdict(describe(set) + variation(session) + ".", false);
        }
        if (set != null) {
            return ofGiven(
                    set,
                    session.settings().areaIndex() == 0
                            ? session.shownProperty().get()
                            : null,
                    session.settings().get());
        }
        Findings findings = session.findings();
        BlurEstimate found = findings.estimate().orElse(null);
        if (findings.isStopped()) {
            return new BlurVerdict("The search was stopped. Deblur starts it again.", false);
        }
        if (found == null || findings.isFindingBlur()) {
            return new BlurVerdict(findings.isFindingBlur() ? "Looking for the blur…" : "No blur was found.", false);
        }
        Document open = session.documentProperty().get();
        if (open != null && open.hasDepth()) {
            return new BlurVerdict(
                    (found.verdict() == BlurEstimate.Verdict.FOUND
                                    ? "Auto sharpens each plane by itself."
                                    : "No blur was found in this plane.")
                            + " For 3-D, choose Widefield or a measured PSF.",
                    found.verdict() != BlurEstimate.Verdict.FOUND);
        }
        String outcome = session.settings().get().sweeps() == null ? "it is left unchanged" : "a mild blur stands in";
        Optional<String> note = findings.note().map(BlurVerdict::capitalised);
        return new BlurVerdict(
                switch (found.verdict()) {
                    case FOUND ->
                        "Found: " + describe(found.psf()) + variation(session)
                                + (findings.isLinear() ? ", in linear light" : "")
                                + note.map(text -> ". " + text + ".").orElse("");
                    case UNSURE ->
                        note.orElse("Not sure of the blur") + ", so " + outcome
                                + ". Say above what went wrong, or pick the subject.";
                    case SHARP ->
                        note.orElse("Already sharp") + ", so " + outcome
                                + ". If a part is blurred, paint it or pick it.";
                },
                found.verdict() != BlurEstimate.Verdict.FOUND);
    }

    private static BlurVerdict ofGiven(Psf psf, @Nullable Run shown, RestoreSettings settings) {
        boolean ended =
                shown != null && shown.stop() != null && shown.settings().solvesSameAs(settings);
        Optional<String> fault = shown != null && ended ? shown.restoration().note() : Optional.empty();
        if (fault.isPresent()) {
            return new BlurVerdict(capitalised(fault.get()) + ".", true);
        }
        return new BlurVerdict(
                psf instanceof Psf.Measured measured && !PsfKind.of(psf).hasFormula()
                        ? describe(psf) + ", " + measured.kernel().width() + " × "
                                + measured.kernel().height()
                        : describe(psf)
                                + (PsfKind.of(psf).isMicroscope()
                                        ? ""
                                        : ". Too large a blur gives halos; too small leaves it soft."),
                false);
    }

    private static String variation(Session session) {
        Document open = session.documentProperty().get();
        return open == null
                ? ""
                : session.findings()
                        .field()
                        .map(field -> ", " + field.describe(open.picture().bounds()))
                        .orElse("");
    }

    private static String describe(Psf psf) {
        return PsfKind.of(psf).describe(psf);
    }

    private static String capitalised(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
    }
}
