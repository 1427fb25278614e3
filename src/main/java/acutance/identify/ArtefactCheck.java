package acutance.identify;

import acutance.model.ImagingModel;
import java.util.Optional;
import java.util.function.Supplier;

/** Tries a blur that was found before it is accepted. If the result has a fault that no smoothing would hide, it gives the blur up.
 *
 * @param certain whether the blur can hardly be wrong
 * @param mayGiveUp false where the user asked for this kind of blur
 */
public record ArtefactCheck(TestRestoration test, boolean certain, boolean mayGiveUp) {
    /** Each further test assumes this much more noise, as far as the most. */
    private static final double STEP = 1.7;

    private static final int MOST_STEPS = 3;
    private static final double MOST_NOISE = 0.04;

    /** After all that smoothing, a fault this severe is worse than the blur. */
    private static final double HOPELESS = 1.8;

    /** @param runnerUp is only measured if it is needed */
    Identification of(Identification found, Supplier<Optional<Identification>> runnerUp) {
        Artefacts first = judged(found.model());
        if (first.severity() <= 1) {
            return found;
        }
        String fault = "with the likeliest blur the result " + first.worst().words;
        return !mayGiveUp || !isHopeless(found.model(), first)
                ? found.noting("the fit is uncertain")
                : runnerUp.get()
                        .filter(other -> test.of(other.model()).severity() <= 1)
                        .map(other -> other.noting(fault + ", so the runner-up is used"))
                        .orElseGet(() -> found.givenUp().noting(fault));
    }

    private Artefacts judged(ImagingModel model) {
        return certain ? test.of(model).excused() : test.of(model);
    }

    private boolean isHopeless(ImagingModel found, Artefacts first) {
        ImagingModel calmer = found;
        Artefacts outcome = first;
        for (int step = 0;
                step < MOST_STEPS && outcome.severity() > 1 && calmer.noise().sigma() < MOST_NOISE;
                step++) {
            // A misfit is the model's own error, and says at once how much noise to assume.
            calmer = calmer.withSigma(Math.min(
                    MOST_NOISE,
                    STEP
                            * Math.max(
                                    Math.max(
                                            Artefacts.LEAST_NOISE,
                                            calmer.noise().sigma()),
                                    0.8 * outcome.misfit())));
            outcome = judged(calmer);
        }
        // The busiest part may be ribbed by nature, but a wrong blur spoils the parts around it too.
        return outcome.severity() >= HOPELESS
                && (outcome.severity(Artefacts.Fault.CLIPPING) >= HOPELESS
                        || test.of(calmer, 2 * Artefacts.SIDE).severity() >= HOPELESS);
    }
}
