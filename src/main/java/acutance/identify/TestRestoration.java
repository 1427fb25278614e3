package acutance.identify;

import acutance.engine.Engine;
import acutance.engine.Memory;
import acutance.engine.Recipe;
import acutance.engine.ResultView;
import acutance.engine.Solve;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.ImagingModel;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.prior.Constants;
import acutance.prior.PriorParameters;
import acutance.prior.Schedules;

/** Restores the leading channel of a small, busy part of an area, to see what would come of a model. */
public record TestRestoration(Picture picture, Region area, Workers workers) {
    private static final int SWEEPS = 18;

    Artefacts of(ImagingModel model) {
        return of(model, Artefacts.SIDE);
    }

    Artefacts of(ImagingModel whole, int judgedSide) {
        // The rim is restored from less than the rest, and is not judged.
        int rim = whole.blur().psf().kernel().extent() / 2 + 2;
        int side = judgedSide + 2 * rim;
        Region part = Planes.busiest(picture, area, Math.min(side, area.width()), Math.min(side, area.height()));
        Picture crop = whole.form().shown(Holes.opaque(picture.crop(part)));
        Picture grey = crop.withPlanes(crop.plane(crop.channels() / 2));
        ImagingModel model = whole.ofGreyPart(part);
        PriorParameters weights = new PriorParameters(Constants.FITTED, model, 1);
        Recipe recipe = Recipe.direct(model, weights, new Schedules(weights).edges(), SWEEPS);
        Solve solve = new Engine(Memory.HEAP, workers).start(grey, model, recipe, grey.bounds());
        while (solve.stop().isEmpty()) {
            solve.sweep();
        }
        workers.checkCancelled();
        rim = Math.min(rim, Math.min(part.width(), part.height()) / 4);
        Region judged = new Region(rim, rim, part.width() - 2 * rim, part.height() - 2 * rim);
        return Artefacts.of(
                new ResultView(solve, grey, false, grey.bounds()), judged, model, Workers.of(workers.threads()));
    }
}
