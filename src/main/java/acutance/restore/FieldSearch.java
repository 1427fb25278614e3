package acutance.restore;

import acutance.blind.BlurSearch;
import acutance.blind.RollSearch;
import acutance.blind.RollSearch.Doubt;
import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.SofteningFinder;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Asks whether a blur that varies explains the picture better than the uniform one. A roll is tried first, since it too
 * blurs the corners most, and would pass for a soft lens. The answers come likeliest first, and each is only worked out when it is asked for.
 *
 * @param view gives a part of the picture as it is to be searched
 * @param asked whether the user said that it varies
 * @param onStep runs as the search for a roll goes on
 */
record FieldSearch(
        Picture input, Region area, Function<Region, Picture> view, boolean asked, Runnable onStep, Workers workers) {
    /** @param psf names the kind of blur */
    record Found(BlurField field, Psf psf, boolean linear) {}

    /** How a blur that was given varies. */
    List<Supplier<Found>> from(Psf given, boolean linear) {
        return PsfKind.of(given).isPath() ? roll(given, List.of(linear), Doubt.CERTAIN) : softening(given, linear);
    }

    /**
     * @param sure whether the uniform search's shake did well
     * @param anyLight whether the light is still open
     */
    List<Supplier<Found>> after(BlurSearch.Result uniform, boolean sure, boolean anyLight) {
        Psf best = uniform.estimate().psf();
        boolean isPath = PsfKind.of(best).isPath();
        BlurSearch.Result path = isPath ? uniform : uniform.rejected();
        List<Supplier<Found>> roll = path == null
                ? List.of()
                : roll(
                        path.estimate().psf(),
                        anyLight ? List.of(path.linear(), !path.linear()) : List.of(path.linear()),
                        asked && isPath
                                ? Doubt.CERTAIN
                                : sure || path.estimate().psf() instanceof Psf.Motion ? Doubt.LITTLE : Doubt.MUCH);
        return !roll.isEmpty() || sure || best instanceof Psf.Motion ? roll : softening(best, uniform.linear());
    }

    private List<Supplier<Found>> roll(Psf path, List<Boolean> lights, Doubt doubt) {
        return !RollSearch.fits(area)
                ? List.of()
                : new RollSearch(input, area, view, path.kernel(), onStep, workers)
                        .find(lights, doubt).stream()
                                .<Supplier<Found>>map(unfinished -> () -> {
                                    RollSearch.Result found = unfinished.get();
                                    return new Found(found.roll(), path, found.linear());
                                })
                                .toList();
    }

    /** It is named by its blur halfway out to a corner. */
    private List<Supplier<Found>> softening(Psf uniform, boolean linear) {
        return SofteningFinder.find(input.bounds(), area, view, uniform instanceof Psf.Disk, asked, workers).stream()
                .<Supplier<Found>>map(found -> () -> new Found(found, found.shape(found.sigma(0.4, 0.3)), linear))
                .toList();
    }
}
