package acutance.blind;

import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.blur.Rescaling;
import acutance.model.Encoding;
import acutance.solver.SweepReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A blur that may be the picture's, with what its search had to say for it.
 *
 * @param psf where the blur varies, the one that names its kind
 * @param field null for a uniform blur
 * @param encoding the values on which it acted
 * @param evidence its {@link KernelEvidence}
 * @param support that of the {@link Trails} that it was read off; 0 if it was not
 * @param advantage a roll's evidence over that of the uniform shake, on the same tiles; 0 for any other blur
 * @param sweeps those of a shake's kernel steps
 */
public record Candidate(
        Psf psf,
        @Nullable BlurField field,
        Encoding encoding,
        double evidence,
        double support,
        double advantage,
        List<SweepReport> sweeps) {
    /** One that has no evidence but its source. */
    public static Candidate of(Psf psf, Encoding encoding) {
        return new Candidate(psf, null, encoding, 0, 0, 0, List.of());
    }

    public Candidate rolled(RollSearch.Result found) {
        return new Candidate(psf, found.roll(), found.encoding(), evidence, support, found.advantage(), sweeps);
    }

    public Candidate with(Psf other) {
        return new Candidate(other, field, encoding, evidence, support, advantage, sweeps);
    }

    /** In a picture that is so many times the size. */
    public Candidate scaled(double factor) {
        if (factor == 1) {
            return this;
        }
        Psf other = Rescaling.rounded(psf, factor);
        return new Candidate(
                PsfKind.of(psf) == PsfKind.SHAKE ? BlurSearch.named(other.kernel()) : other,
                field == null ? null : Rescaling.of(field, factor),
                encoding,
                evidence,
                support,
                advantage,
                sweeps);
    }

    /** Whether it explains the picture better than a search that failed would. */
    public boolean isEvident() {
        return evidence > ShakeSearch.FOUND;
    }
}
