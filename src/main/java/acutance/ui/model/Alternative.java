package acutance.ui.model;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.blur.Rescaling;
import acutance.estimate.BlurEstimate;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A blur that is worth a try. It is written out in full, so taking it gives exactly what its preview shows.
 *
 * @param settings those of the chosen area, with this blur
 */
public record Alternative(String title, RestoreSettings settings) {
    /** Times the present size. A measured blur that is far off in size is also wrong in shape. */
    private static final List<Double> SIZES = List.of(0.7, 0.85, 1.0, 1.15, 1.35);

    private static final List<Double> MEASURED_SIZES = List.of(0.85, 1.0, 1.15);

    /** The blur in use at several sizes, in order. Empty if there is none, or it has no size. */
    public static List<Alternative> sizes(Session session) {
        Plan plan =
                session.findings().ofArea().filter(made -> made.sweeps() > 0).orElse(null);
        if (plan == null || PsfKind.of(plan.psf()).isMicroscope()) {
            return List.of();
        }
        RestoreSettings own = plan.settingsWithBlur();
        Psf psf = Objects.requireNonNull(own.psf());
        List<Double> factors =
                plan.field().isPresent() ? List.of(1.0) : PsfKind.of(psf).hasFormula() ? SIZES : MEASURED_SIZES;
        return factors.stream()
                .filter(factor ->
                        factor * Math.max(psf.kernel().width(), psf.kernel().height()) < Kernel.MAX_SIZE - 4)
                .map(factor ->
                        factor == 1 ? new Alternative(describe(psf), own) : of("", Rescaling.rounded(psf, factor), own))
                .toList();
    }

    /** Other blurs: the true one where that is known, and those of the last search. */
    public static List<Alternative> others(Session session) {
        RestoreSettings own = session.settings().area().toBuilder()
                .linear(session.findings().isLinear())
                .build();
        Map<Psf, String> blurs = new LinkedHashMap<>();
        Optional.ofNullable(session.documentProperty().get())
                .map(Document::trueBlur)
                .ifPresent(psf -> blurs.put(psf, "True: "));
        session.findings().estimate().ifPresent(found -> {
            if (found.verdict() == BlurEstimate.Verdict.FOUND && own.psf() != null) {
                blurs.putIfAbsent(found.psf(), "Found: ");
            }
            found.runnersUp()
                    .forEach(psf -> blurs.putIfAbsent(psf, PsfKind.of(psf) == PsfKind.TRAIL ? "As drawn: " : ""));
        });
        blurs.remove(own.psf());
        return blurs.entrySet().stream()
                .map(blur -> of(blur.getValue(), blur.getKey(), own))
                .toList();
    }

    /** Were it left to vary, its size would be taken from the picture again. */
    private static Alternative of(String prefix, Psf psf, RestoreSettings own) {
        return new Alternative(
                prefix + describe(psf),
                own.toBuilder().psf(psf).set(Option.FIELD, Field.AUTO).build());
    }

    private static String describe(Psf psf) {
        return PsfKind.of(psf).describe(psf);
    }
}
