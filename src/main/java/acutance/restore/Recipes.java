package acutance.restore;

import acutance.engine.Level;
import acutance.engine.Recipe;
import acutance.engine.Sweeps;
import acutance.model.ImagingModel;
import acutance.prior.Constants;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import acutance.prior.Schedules;
import acutance.solver.Method;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import java.util.List;
import java.util.Objects;

/**
 * From settings and a model to a recipe. It reads no pixels.
 *
 * @param onePiece whether the sweeps are to be compared, and so must all be of one problem
 */
record Recipes(RestoreSettings settings, ImagingModel model, Constants constants, boolean onePiece) {
    /** A smaller picture is solved in full in a second or two, and needs no shortcut. */
    private static final long LARGE = 2_000_000;

    Recipe recipe() {
        PriorParameters weights = weights();
        boolean shortcuts =
                isAutomatic() && model.pixels() >= LARGE && settings.prior() == Prior.EDGES && !model.isPoisson();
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

    Levels levels() {
        return new Levels(model, weights());
    }

    private PriorParameters weights() {
        return new PriorParameters(constants, model, settings.strength());
    }

    /** That of the picture's own size, from a cold start. */
    Schedule schedule() {
        return schedule(settings.prior(), new Schedules(weights()));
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
        return model.weighted() && !onePiece && !Objects.equals(settings.sweeps(), 0);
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
                        && Levels.isNearlyLinear(model)
                        && model.channels() == 1
                        && !model.scene().isSaturated()
                        && model.compression().isNone()
                        && !model.isPoisson());
    }
}
