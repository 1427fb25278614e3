package acutance.identify;

import acutance.blind.Candidate;
import acutance.blur.PartialBlur;
import acutance.engine.Engine;
import acutance.engine.Memory;
import acutance.engine.Recipe;
import acutance.engine.ResultView;
import acutance.engine.Solve;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Blur;
import acutance.model.ImagingModel;
import acutance.network.UNet;
import acutance.numeric.Planes;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import acutance.prior.Constants;
import acutance.prior.PriorParameters;
import acutance.prior.PriorWeights;
import acutance.prior.Schedule;
import acutance.prior.Schedules;
import acutance.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restores the busiest part of each quarter of a picture, in its leading channel, to see what would come of a candidate. It works on the
 * {@link Survey}'s copy, so a wide blur costs no more than a narrow one.
 */
final class Trial {
    /** The side that is judged, and the least that a quarter may have. */
    private static final int SIDE = 128;

    private static final int LEAST_SIDE = 96;

    /**
     * One part, in stored values.
     *
     * @param place in the copy
     * @param plain the result of the prior {@code edges}
     * @param result that of the learned prior, which takes back what it does not believe. In a star field it is the plain one
     */
    record Part(Region place, Picture input, Picture plain, Picture result, Artefacts artefacts) {}

    record Outcome(ImagingModel model, List<Part> parts) {}

    private final Observation copy;
    private final int factor;
    private final List<Region> places = new ArrayList<>();

    Trial(Observation observation, Region area, Survey survey) {
        factor = survey.factor();
        copy = factor == 1 ? observation : observation.shrunk(factor);
        if (factor > 1) {
            copy.suspect((x, y) -> survey.isMarked(factor * x, factor * y));
        }
        Region small = area.shrunk(factor).grown(0, copy.picture().bounds());
        Picture seen = copy.withLamps(small);
        int columns = small.width() < 2 * LEAST_SIDE ? 1 : 2;
        int rows = small.height() < 2 * LEAST_SIDE ? 1 : 2;
        int width = small.width() / columns;
        int height = small.height() / rows;
        for (int i = 0; i < columns * rows; i++) {
            Region quarter = new Region(i % columns * width, i / columns * height, width, height);
            places.add(Planes.busiest(seen, quarter, Math.min(SIDE, width), Math.min(SIDE, height))
                    .moved(small.x(), small.y()));
        }
    }

    /** How many times smaller than the picture the copy is. */
    int factor() {
        return factor;
    }

    Outcome of(Candidate candidate, Workers workers) {
        return of(candidate, PriorWeights.shipped().network(), workers);
    }

    /** For comparing two models of one kernel: lower is smoother, and closer to the data. */
    double cost(Candidate candidate, Workers workers) {
        return of(candidate, null, workers).parts.stream()
                .mapToDouble(
                        part -> Math.log(Planes.meanGradient(part.plain) * part.artefacts.misfit() + Double.MIN_NORMAL))
                .average()
                .orElseThrow();
    }

    private Outcome of(Candidate candidate, @Nullable UNet network, Workers workers) {
        Candidate small = candidate.scaled(1.0 / factor);
        ImagingModel measured = copy.modelOnTrial(small.psf(), small.field(), small.encoding());
        Blur blur = measured.blur();
        ImagingModel model = measured.noise().isStarField()
                ? measured.withBlur(blur.leaving(PartialBlur.usualWidth(blur.kernel())))
                : measured;
        Part[] parts = new Part[places.size()];
        workers.forEach(
                parts.length,
                i -> parts[i] = restored(places.get(i), model, network, new Workers(1, workers.cancelled())));
        return new Outcome(model, List.of(parts));
    }

    private Part restored(Region place, ImagingModel whole, @Nullable UNet network, Workers workers) {
        // The rim is restored from less than the rest, and is not judged.
        Region part = place.grown(
                whole.blur().psf().kernel().extent() / 2 + 2, whole.overlays().bordered());
        Region judged = place.grown(0, part).moved(-part.x(), -part.y());
        Picture crop = whole.form().shown(Holes.opaque(copy.picture().crop(part)));
        Picture grey = crop.withPlanes(crop.plane(crop.channels() / 2));
        ImagingModel model = whole.ofGreyPart(part);
        PriorParameters weights = new PriorParameters(Constants.FITTED, model, 1);
        Schedules schedules = new Schedules(weights);
        // A sky is tried as it would be restored. Its bright stars take many sweeps to shed the speckle of the first
        // few.
        boolean sky = whole.noise().isStarField();
        Schedule opening = sky ? schedules.edges() : schedules.rough();
        Schedule schedule = schedules.learned(opening, sky ? null : network);
        Solve solve = new Engine(Memory.HEAP, workers)
                .start(grey, model, Recipe.direct(model, weights, schedule), grey.bounds());
        ResultView view = new ResultView(solve, grey, false, grey.bounds());
        for (int sweep = 0; sweep < opening.mostSweeps() && solve.stop().isEmpty(); sweep++) {
            solve.sweep();
        }
        Picture plain = view.picture(judged, 1, 1);
        Artefacts artefacts = Artefacts.of(view, judged, model, Workers.of(1));
        while (solve.stop().isEmpty()) {
            solve.sweep();
        }
        workers.checkCancelled();
        return new Part(
                judged.moved(part.x(), part.y()), view.input(judged, 1), plain, view.picture(judged, 1, 1), artefacts);
    }
}
