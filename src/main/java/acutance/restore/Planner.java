package acutance.restore;

import acutance.blind.BlurSearch;
import acutance.blur.Psf;
import acutance.estimate.BlurFinder;
import acutance.estimate.Statistics;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.List;
import java.util.function.Consumer;

/** Works out what the settings leave automatic. */
record Planner(Picture input, Workers workers) {
    /** Before the blur is known, a clipped area is taken for a highlight if it is too steep for this one. */
    private static final Psf SUPPOSED_BLUR = new Psf.Gaussian(3);

    private static final double SUPPOSED_NOISE = 0.01;

    /** Highlights that cover more of a tile than this are the picture itself: white paper, say. */
    private static final double MOST_CLEARED = 0.3;

    Measurements measure(BlurQuery query, Consumer<SearchProgress> listener) {
        WorkingForm form = query.form();
        Psf given = query.psf();
        if (given != null) {
            return new Measurements(given, form, statistics(given, form), null, List.of());
        }
        Region area = query.region() == null ? input.bounds() : Setup.inside(query.region(), input);
        List<Picture> tiles = BlurFinder.tiles(input, area);
        // Highlights are cleared first: their clipped rims are steep whatever the blur, and would be taken for a disk.
        BlurFinder.Nomination nomination = BlurFinder.nominate(
                cleared(tiles.stream().map(form::enter).toList(), SUPPOSED_BLUR, SUPPOSED_NOISE), workers);
        Picture part = new WorkingForm(form.gray(), false).enter(input.crop(BlurSearch.area(input, area)));
        List<Boolean> lights =
                form.linear() ? List.of(true) : query.mayChooseLight() ? List.of(false, true) : List.of(false);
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
        return new Measurements(psf, form, statistics(psf, form), found.estimate(), found.sweeps());
    }

    /** Highlights inflate the measured noise, but finding them needs the noise. So measure, clear them, and measure again. */
    private Statistics statistics(Psf psf, WorkingForm form) {
        List<Picture> tiles =
                Statistics.tiles(input, psf).stream().map(form::enter).toList();
        Statistics first = Statistics.of(tiles, psf, workers);
        List<Picture> cleared = cleared(tiles, psf, first.noise());
        return cleared.equals(tiles) ? first : Statistics.of(cleared, psf, workers);
    }

    private static List<Picture> cleared(List<Picture> tiles, Psf psf, double noise) {
        HighlightFinder finder = new HighlightFinder(psf.kernel(), noise);
        return tiles.stream()
                .map(tile -> finder.find(tile)
                        .filter(found -> found.share() < MOST_CLEARED)
                        .map(Highlights::cleared)
                        .orElse(tile))
                .toList();
    }
}
