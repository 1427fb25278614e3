package acutance.restore;

import acutance.blind.BlurSearch;
import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurFinder;
import acutance.estimate.Statistics;
import acutance.image.Colour;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.overlay.Overlays;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out what the settings leave automatic. */
record Planner(Picture input, Workers workers) {
    Measurements measure(BlurQuery query, Consumer<SearchProgress> listener) {
        WorkingForm form = query.weighted() && Colour.isNeutral(input)
                ? new WorkingForm(true, query.form().linear())
                : query.form();
        Psf given = query.psf();
        Overlays overlays = Overlays.find(Holes.filled(input, Holes.transparent(input)));
        if (given != null) {
            return measured(given, form, overlays, null, List.of());
        }
        Region area = query.region() == null ? overlays.inside() : Setup.inside(query.region(), input);

        BlurFinder.Nomination nomination = BlurFinder.nominate(
                BlurFinder.tiles(input, area).stream()
                        .map(tile ->
                                Believed.of(input, tile, overlays, query.form()).picture())
                        .map(form::enter)
                        .toList(),
                workers);
        Picture part =
                Believed.of(input, BlurSearch.area(input, area), overlays, form).picture();
        List<Boolean> lights = form.linear() ? List.of(true) : query.weighted() ? List.of(false, true) : List.of(false);
        BlurSearch search = new BlurSearch(
                part,
                lights,
                nomination,
                workers,
                (fraction, kernel, sweeps) -> listener.accept(new SearchProgress(fraction, kernel, sweeps)));
        BlurSearch.Result found =
                query.search().isShake() ? search.shake(query.search().size()) : search.any();
        Psf psf = found.estimate().psf();
        if (found.linear()) {
            form = new WorkingForm(form.gray(), true);
        }
        return measured(psf, form, overlays, found.estimate(), found.sweeps());
    }

    private Measurements measured(
            Psf psf, WorkingForm form, Overlays overlays, @Nullable BlurEstimate estimate, List<SweepReport> sweeps) {
        List<Picture> tiles = Statistics.tiles(overlays.inside(), psf).stream()
                .map(tile -> Believed.of(input, tile, overlays, form).picture())
                .toList();
        return new Measurements(
                psf,
                form,
                Statistics.of(tiles, psf, workers),
                input.compression(),
                overlays.unexplainedBy(psf.kernel(), input),
                estimate,
                sweeps);
    }
}
