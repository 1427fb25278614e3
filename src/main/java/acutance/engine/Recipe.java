package acutance.engine;

import acutance.image.Mask;
import acutance.model.ImagingModel;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import acutance.solver.Method;
import acutance.sweep.DataWeights;
import acutance.sweep.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Engine} is told besides the model.
 *
 * @param levels from the smallest size to the last; none to leave the picture as it is
 * @param weights null for every datum to count alike
 * @param saturation the stored value from which a datum may be clipped
 * @param mask the share of the result that each pixel gets
 */
public record Recipe(
        List<Level> levels, @Nullable DataWeights weights, float saturation, Sweeps sweeps, Tiles tiles, Mask mask) {
    /** When the picture is cut into tiles. */
    public enum Tiles {
        /** The sweeps are to be watched or compared, and so must all be of one problem. */
        NEVER,
        IF_MEMORY_IS_SHORT,

        /** Also where there is room, since only the result matters and tiles cost it little. */
        IF_LARGE
    }

    /** One size, and the usual solver. */
    public static Recipe direct(ImagingModel model, PriorParameters weights, Schedule schedule) {
        return new Recipe(
                List.of(Level.direct(model.blur(), schedule)),
                weights.dataWeights(),
                weights.saturation(),
                new Sweeps(new Method.Apsor(Sweeps.USUAL_WOLFE), Order.SHUFFLED, null, null, null),
                Tiles.IF_MEMORY_IS_SHORT,
                model.overlays().mask());
    }

    public Recipe withLevels(List<Level> others) {
        return new Recipe(others, weights, saturation, sweeps, tiles, mask);
    }
}
