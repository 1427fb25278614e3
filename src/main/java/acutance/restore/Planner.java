package acutance.restore;

import acutance.blind.BlurSearch;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurFinder;
import acutance.estimate.Statistics;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.List;
import java.util.function.Consumer;

/** Works out what the settings leave automatic. */
record Planner(Picture input, Memory memory, Workers workers) {
    /** Before the blur is known, a clipped area is taken for a highlight if it is too steep for this one. */
    private static final Psf SUPPOSED_BLUR = new Psf.Gaussian(3);

    private static final double SUPPOSED_NOISE = 0.01;

    /** Highlights that cover more of a tile than this are the picture itself: white paper, say. */
    private static final double MOST_CLEARED = 0.3;

    private static final int TRIAL_SWEEPS = 20;
    private static final double CLEARLY_SMOOTHER = 0.93;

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
        PsfKind kind = PsfKind.of(psf);
        boolean mayRing = found.estimate().verdict() == BlurEstimate.Verdict.FOUND
                && kind.hasFormula()
                && kind.traits().rings();
        if (found.linear() || (mayRing && lights.size() > 1 && ringsLessInLinearLight(tiles.get(0), psf))) {
            form = new WorkingForm(form.gray(), true);
        }
        return new Measurements(psf, form, statistics(psf, form), found.estimate(), found.sweeps());
    }

    /**
     * A camera blurs light, and a program usually blurs stored values. Undoing a disk or a streak in the wrong one rings,
     * so one tile is restored both ways.
     */
    private boolean ringsLessInLinearLight(Picture tile, Psf psf) {
        RestoreSettings.Builder trial =
                RestoreSettings.DEFAULT.toBuilder().psf(psf).gray(true).sweeps(TRIAL_SWEEPS);

        double stored = variation(restored(tile, trial.build()));
        return variation(restored(tile, trial.linear(true).build())) < CLEARLY_SMOOTHER * stored;
    }

    private Picture restored(Picture tile, RestoreSettings settings) {
        Plan plan =
                new Plan(settings, new Planner(tile, memory, workers).measure(BlurQuery.of(settings), progress -> {}));
        Restoration restoration = new Setup(memory, workers).start(tile, plan, null, tile.bounds());
        restoration.run(progress -> {});
        return restoration.picture();
    }

    /** Total variation over steps of two pixels, which ripples raise more than grain does. */
    private static double variation(Picture picture) {
        float[] plane = picture.plane(0);
        int width = picture.width();
        double sum = 0;
        for (int y = 0; y + 2 < picture.height(); y++) {
            for (int at = y * width; at + 2 < (y + 1) * width; at++) {
                float across = plane[at + 2] - plane[at];
                float down = plane[at + 2 * width] - plane[at];
                sum += Math.sqrt(across * across + down * down);
            }
        }
        return sum;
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
