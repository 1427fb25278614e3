package acutance.identify;

import acutance.blind.BlurSearch;
import acutance.blind.RollSearch;
import acutance.blind.RollSearch.Doubt;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.SofteningFinder;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
    /** How a blur that was given varies. */
    List<Supplier<Candidate>> from(Psf given, Encoding encoding) {
        return PsfKind.of(given).isPath() ? roll(given, List.of(encoding), Doubt.CERTAIN) : softening(given, encoding);
    }

    /**
     * @param sure whether the uniform search's shake did well
     * @param encodings those that are still open
     */
    List<Supplier<Candidate>> after(BlurSearch.Result uniform, boolean sure, List<Encoding> encodings) {
        Psf best = uniform.estimate().psf();
        boolean isPath = PsfKind.of(best).isPath();
        BlurSearch.Result path = isPath ? uniform : uniform.rejected();
        List<Supplier<Candidate>> roll = path == null
                ? List.of()
                : roll(
                        path.estimate().psf(),
                        Stream.concat(Stream.of(path.encoding()), encodings.stream())
                                .distinct()
                                .toList(),
                        asked && isPath
                                ? Doubt.CERTAIN
                                : sure || path.estimate().psf() instanceof Psf.Motion ? Doubt.LITTLE : Doubt.MUCH);
        return !roll.isEmpty() || sure || best instanceof Psf.Motion ? roll : softening(best, uniform.encoding());
    }

    /** From the kernel that a trail shows at one pixel. */
    Optional<Candidate> through(Region pixel, Psf local, Encoding encoding) {
        return !RollSearch.fits(area)
                ? Optional.empty()
                : new RollSearch(input, area, view, local.kernel(), onStep, workers)
                        .through(pixel, input.bounds(), encoding, asked ? Doubt.CERTAIN : Doubt.MUCH)
                        .map(found -> new Candidate(local, found.roll(), found.encoding()));
    }

    private List<Supplier<Candidate>> roll(Psf path, List<Encoding> encodings, Doubt doubt) {
        return !RollSearch.fits(area)
                ? List.of()
                : new RollSearch(input, area, view, path.kernel(), onStep, workers)
                        .find(encodings, doubt).stream()
                                .<Supplier<Candidate>>map(unfinished -> () -> {
                                    RollSearch.Result found = unfinished.get();
                                    return new Candidate(path, found.roll(), found.encoding());
                                })
                                .toList();
    }

    /** It is named by its blur halfway out to a corner. */
    private List<Supplier<Candidate>> softening(Psf uniform, Encoding encoding) {
        return SofteningFinder.find(input.bounds(), area, view, uniform instanceof Psf.Disk, asked, workers).stream()
                .<Supplier<Candidate>>map(
                        found -> () -> new Candidate(found.shape(found.sigma(0.4, 0.3)), found, encoding))
                .toList();
    }
}
