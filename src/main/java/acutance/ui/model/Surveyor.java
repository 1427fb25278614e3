package acutance.ui.model;

import acutance.estimate.BlurEstimate;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Makes the plans for one picture, on the solver's thread. Finding the blur takes far longer than a preview may, so a
 * blur that has been found is used again for as long as the settings that bear on it stay the same.
 */
final class Surveyor {
    private final Picture picture;
    private volatile @Nullable RestoreSettings wanted;
    private @Nullable Survey last;
    private @Nullable Survey lastAutomatic;

    /** A plan, with the estimate that its blur came from unless the blur was given. */
    record Survey(
            RestoreSettings settings, Plan plan, @Nullable BlurEstimate estimate) {}

    Surveyor(Picture picture) {
        this.picture = picture;
    }

    /** From any thread: cancels the work that these settings have no use for. Null cancels all of it. */
    void want(@Nullable RestoreSettings settings) {
        wanted = settings;
    }

    Survey survey(RestoreSettings settings) {
        if (last != null && last.settings().equals(settings)) {
            return last;
        }
        if (!settings.equals(wanted)) {
            throw new CancellationException();
        }
        Restorer restorer = new Restorer(Workers.allCores().cancelledWhen(() -> !sameSearch(settings, wanted)));
        Survey known = lastAutomatic != null && sameSearch(settings, lastAutomatic.settings()) ? lastAutomatic : null;
        BlurEstimate found = known == null ? null : known.estimate();
        Survey survey;
        if (known != null && found != null && found.verdict() == BlurEstimate.Verdict.FOUND) {
            RestoreSettings given = settings.toBuilder()
                    .psf(found.psf())
                    .linear(known.plan().linear())
                    .build();
            survey = new Survey(settings, restorer.plan(picture, given), found);
        } else {
            Plan plan = restorer.plan(picture, settings);
            survey = new Survey(settings, plan, plan.estimate().orElse(null));
        }
        last = survey;
        if (survey.estimate() != null) {
            lastAutomatic = survey;
        }
        return survey;
    }

    static boolean sameSearch(RestoreSettings one, @Nullable RestoreSettings other) {
        return other != null
                && Objects.equals(one.psf(), other.psf())
                && Objects.equals(one.blurRegion(), other.blurRegion())
                && one.gray() == other.gray()
                && one.linear() == other.linear()
                && (one.prior() == Prior.NONE) == (other.prior() == Prior.NONE);
    }
}
