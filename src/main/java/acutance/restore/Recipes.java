package acutance.restore;

import acutance.engine.Level;
import acutance.engine.Recipe;
import acutance.engine.Sweeps;
import acutance.image.ToneCurve;
import acutance.model.ImagingModel;
import acutance.network.UNet;
import acutance.prior.Constants;
import acutance.prior.PriorParameters;
import acutance.prior.PriorWeights;
import acutance.prior.Schedule;
import acutance.prior.Schedules;
import acutance.solver.Method;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From settings and a model to a recipe. It reads no pixels. */
record Recipes(RestoreSettings settings, ImagingModel model, Constants constants, Purpose purpose) {
    /** A smaller picture is solved in full in a second or two, and needs no shortcut. */
    private static final long LARGE = 2_000_000;

    /** A JPEG's colour has half the size anyway, and the network makes up for the sweeps that are spared. */
    private static final long LARGE_JPEG = 500_000;

    enum Purpose {
        PICTURE,

        /** One of a stack's. */
        PLANE,

        /** The sweeps are to be compared, and so must all be of one problem. */
        COMPARISON
    }

    Recipe recipe() {
        PriorParameters weights = weights();
        boolean shortcuts = isAutomatic()
                && model.pixels() >= (network() != null && Levels.isColourJpeg(model) ? LARGE_JPEG : LARGE)
                && settings.prior() == Prior.EDGES
                && !model.isPoisson();
        return new Recipe(
                shortcuts ? levels().all() : List.of(Level.direct(model.blur(), schedule())),
                needsWeights() ? weights.dataWeights() : null,
                weights.saturation(),
                sweeps(),
                isAutomatic()
                        ? Recipe.Tiles.IF_LARGE
                        : maySplit() ? Recipe.Tiles.IF_MEMORY_IS_SHORT : Recipe.Tiles.NEVER,
                model.weighted() ? model.overlays().mask() : settings.get(Option.MASK));
    }

    /** No network has a hand in numbers that were measured, unless that is asked for. */
    private PriorChoice wanted() {
        if (settings.priorChoice() != PriorChoice.AUTO) {
            return settings.priorChoice();
        }
        boolean photograph =
                purpose == Purpose.PICTURE && !model.isPoisson() && model.form().curve() != ToneCurve.LINEAR;
        return photograph ? PriorChoice.LEARNED : PriorChoice.EDGES;
    }

    PriorChoice prior() {
        return failure().isPresent() ? PriorChoice.EDGES : wanted();
    }

    /** Says so if the learned prior is wanted and cannot be had. */
    Optional<String> failure() {
        return wanted() == PriorChoice.LEARNED
                ? PriorWeights.current()
                        .failure()
                        .map(why -> "the learned prior could not be loaded (" + why + "), so edges is used")
                : Optional.empty();
    }

    /** Null unless the prior is learned. */
    private @Nullable UNet network() {
        return model.weighted() && wanted() == PriorChoice.LEARNED
                ? PriorWeights.current().network()
                : null;
    }

    Levels levels() {
        return new Levels(model, weights(), network());
    }

    private PriorParameters weights() {
        return new PriorParameters(constants, model, settings.strength());
    }

    /** That of the picture's own size, from a cold start. */
    Schedule schedule() {
        Schedules schedules = new Schedules(weights());
        return schedules.learned(schedule(settings.prior(), schedules), network());
    }

    private static Schedule schedule(Prior prior, Schedules schedules) {
        return switch (prior) {
            case NONE -> schedules.none();
            case SMOOTH -> schedules.smooth();
            case EDGES -> schedules.edges();
            case PATCHES -> schedules.patches();
        };
    }

    Sweeps sweeps() {
        WolfeRule wolfe = settings.wolfe();
        Method method =
                switch (settings.algorithm()) {
                    case PSOR -> new Method.Psor(settings.omega());
                    case APSOR -> new Method.Apsor(wolfe);
                    case APSOR_FREEZE -> new Method.Freezing(wolfe);
                    case APSOR_SHIFT -> new Method.Shifted(wolfe);
                };
        Float start = settings.start() == Start.INPUT ? null : Float.valueOf(settings.start() == Start.WHITE ? 1 : 0);
        return new Sweeps(method, settings.order(), start, settings.sweeps(), settings.tolerance());
    }

    private boolean maySplit() {
        return model.weighted() && purpose != Purpose.COMPARISON && !Objects.equals(settings.sweeps(), 0);
    }

    /** Whether only the result matters, since the settings say nothing of the way there. */
    boolean isAutomatic() {
        return maySplit()
                && settings.sweeps() == null
                && settings.tolerance() == null
                && settings.start() == Start.INPUT
                && settings.order() == Order.SHUFFLED
                && settings.algorithm() == Algorithm.APSOR;
    }

    /** In clean, unsaturated grey the data's weights are all near 1. Leaving them out halves the cost of a sweep. */
    private boolean needsWeights() {
        return model.weighted()
                && !(model.pixels() >= LARGE
                        && network() == null
                        && Levels.isNearlyLinear(model)
                        && model.channels() == 1
                        && !model.scene().isSaturated()
                        && model.compression().isNone()
                        && !model.isPoisson());
    }
}
