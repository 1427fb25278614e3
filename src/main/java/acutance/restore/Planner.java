package acutance.restore;

import acutance.blind.BlurSearch;
import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.blur.Roll;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurFinder;
import acutance.estimate.BlurFinder.Nomination;
import acutance.estimate.Statistics;
import acutance.image.Colour;
import acutance.image.Holes;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.overlay.Lamps;
import acutance.overlay.Overlays;
import acutance.overlay.PaintedSubject;
import acutance.parallel.Workers;
import acutance.model.PoissonNoise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out what the settings leave automatic. */
final class Planner {
    /**
     * A Gaussian has no zeros to tell its light by. Undone in the wrong one it leaves a halo on one side of each edge, so the
     * two are tried, and light is chosen unless its {@link Artefacts#cost} is higher by this much. It is right about nine times in ten.
     */
    private static final double LIGHT_ALLOWANCE = 0.01;

    /** The difference is small, so it is taken from a large part. */
    private static final int LIGHT_SIDE = 640;

    /** A shake with less merit than the first is doubtful, and one with more than the second can hardly be wrong. */
    private static final double DOUBTFUL = 0.25;

    private static final double CERTAIN = 0.5;

    /** Lamps that cover this share of a picture may be all that it has to go by. */
    private static final double MANY_LAMPS = 0.01;

    /** Of the progress that is shown. The rest is kept for the search for a roll. */
    private static final double UNIFORM_SHARE = 0.7;

    private static final String TOO_SMALL = "it is too small to show how its blur varies, so one blur is used";

    private record Found(BlurSearch.Result result, List<Nomination> nominations) {}

    private final Picture input;
    private final BlurQuery query;
    private final Workers workers;
    private final Consumer<SearchProgress> listener;
    private final @Nullable PaintedSubject subject;

    /** Under a mask, they leave only its core. */
    private final Overlays overlays;

    private final WorkingForm form;
    private final @Nullable Counting counting;
    private final @Nullable PoissonNoise photons;
    private @Nullable SearchProgress progress;

    Planner(Picture input, BlurQuery query, Workers workers, Consumer<SearchProgress> listener) {
        this.input = input;
        this.query = query;
        this.workers = workers;
        this.listener = listener;
        subject = query.mask().isNone() ? null : new PaintedSubject(query.mask());
        overlays = Overlays.find(Holes.opaque(input)).under(subject == null ? Mask.NONE : subject.core());
        form = new WorkingForm(
                query.form().gray() || (query.weighted() && Colour.isNeutral(input)),
                query.form().linear());
        // Compression and a tone curve both undo the proportion between light and noise.
        boolean mayCount =
                query.weighted() && !form.linear() && input.compression().isNone();
        counting = mayCount ? new Counting(input, overlays.inside(), workers) : null;
        photons = counting == null ? null : counting.photons().orElse(null);
    }

    Measurements measure() {
        Psf given = query.psf();
        BlurField known = query.field().known().orElse(null);
        if (known != null) {
            return measured(given == null ? BlurFinder.MILD : given, form.linear(), known);
        }
        if (given != null) {
            return asGiven(given);
        }
        Region area = query.region() == null ? overlays.inside() : Setup.inside(query.region(), input);
        Optional<Psf> stars = stars(area);
        if (stars.isPresent()) {
            return measured(stars.get(), form.linear())
                    .found(new BlurEstimate(stars.get(), List.of(), Verdict.FOUND), List.of());
        }
        List<Region> tiles = BlurFinder.tiles(input, area);
        if (!query.search().isShake()
                && BlurFinder.isEnlarged(tiles.stream().map(this::asItCame).toList())) {
            return measured(BlurFinder.MILD, form.linear())
                    .found(new BlurEstimate(BlurFinder.MILD, List.of(), Verdict.SHARP), List.of())
                    .noting("it was enlarged from a smaller picture that is sharp");
        }
        Region part = BlurSearch.area(input, area);
        Found found = search(tiles, part, this::believed);
        if (isDoubtful(found) && Lamps.in(asItCame(part)).cardinality() > MANY_LAMPS * part.width() * part.height()) {
            Found withLamps = search(tiles, part, this::asItCame);
            found = withLamps.result.merit() > CERTAIN ? withLamps : found;
        }
        Found uniform = found;
        TestRestoration trial = new TestRestoration(input, area, workers);
        return varying(found.result, area, trial).orElseGet(() -> reviewed(uniform, trial));
    }

    /** The PSF of the stars, if that was asked for, or if any blur will do and this is a star field. */
    private Optional<Psf> stars(Region area) {
        Search search = query.search();
        if (!search.isPoints() && (search.isShake() || photons == null || !photons.sky())) {
            return Optional.empty();
        }
        Optional<Psf> psf = (counting != null && query.region() == null
                        ? counting
                        : new Counting(form.enter(input), area, workers))
                .psf(search);
        if (search.isPoints() && psf.isEmpty()) {
            throw new IllegalArgumentException(
                    "it has no point of light that stands out and is not burnt out; choose another kind of blur");
        }
        return psf;
    }

    private Measurements asGiven(Psf psf) {
        if (!query.field().isVarying()) {
            return measured(psf, form.linear());
        }
        return fieldSearch(overlays.inside()).from(psf, form.linear()).stream()
                .findFirst()
                .map(Supplier::get)
                .map(found -> measured(found.psf(), found.linear(), found.field()))
                .orElseGet(() -> measured(psf, form.linear()).noting(TOO_SMALL));
    }

    private FieldSearch fieldSearch(Region area) {
        return new FieldSearch(input, area, this::believed, query.field().isVarying(), this::creep, workers);
    }

    /** How long a roll takes is not known beforehand, so each step counts as a share of what is left. */
    private void creep() {
        if (progress != null) {
            report(new SearchProgress(
                    progress.fraction() + (1 - progress.fraction()) / 60, progress.kernel(), progress.sweeps()));
        }
    }

    private void report(SearchProgress now) {
        progress = now;
        listener.accept(now);
    }

    /** A varying blur, if one does better than the uniform one and passes its review. */
    private Optional<Measurements> varying(BlurSearch.Result uniform, Region area, TestRestoration trial) {
        if (query.field().equals(Field.UNIFORM)) {
            return Optional.empty();
        }
        List<Measurements> tried = new ArrayList<>();
        for (Supplier<FieldSearch.Found> candidate :
                fieldSearch(area).after(uniform, uniform.merit() > DOUBTFUL, !form.linear())) {
            FieldSearch.Found found = candidate.get();
            if (found.field() instanceof Roll || !query.search().isShake()) {
                List<Psf> others = uniform.estimate().runnersUp().stream()
                        .filter(psf -> !psf.equals(found.psf()))
                        .toList();
                Measurements measured = measured(found.psf(), found.linear(), found.field())
                        .found(new BlurEstimate(found.psf(), others, Verdict.FOUND), uniform.sweeps());
                if (trial.of(measured).severity() <= 1) {
                    return Optional.of(measured);
                }
                tried.add(measured);
            }
        }
        return tried.stream()
                .findFirst()
                .map(measured -> new ArtefactCheck(
                                trial, uniform.merit() > CERTAIN, !query.field().isVarying())
                        .of(measured, Optional::empty))
                .filter(reviewed -> reviewed.field() != null);
    }

    /** Each of nine zones is measured with its own kernel. */
    private Measurements measured(Psf psf, boolean linear, BlurField field) {
        Measurements whole = measured(psf, linear);
        TileGrid zones = new TileGrid(overlays.inside(), 3, 3);
        Statistics[] local = new Statistics[zones.count()];
        workers.forEach(local.length, i -> {
            Region zone = zones.part(i);
            Psf own = field.within(zone, input.bounds()).atMiddle();
            local[i] = Statistics.of(
                    Statistics.tiles(zone, own, local.length).stream()
                            .map(this::believed)
                            .toList(),
                    own,
                    Workers.of(1));
        });
        return new Measurements(
                        psf,
                        whole.form(),
                        whole.statistics().withMediansOf(List.of(local)),
                        whole.compression(),
                        whole.overlays())
                .varying(field);
    }

    private Found search(List<Region> tiles, Region part, Function<Region, Picture> view) {
        List<Boolean> lights = form.linear()
                ? List.of(true)
                : query.weighted() && photons == null ? List.of(false, true) : List.of(false);
        List<Nomination> nominations =
                BlurFinder.nominate(tiles.stream().map(view).toList(), lights, workers);
        double before = progress == null ? 0 : progress.fraction();
        double share = (1 - before) * (query.field().equals(Field.UNIFORM) ? 1 : UNIFORM_SHARE);
        BlurSearch search = new BlurSearch(
                view.apply(part),
                asItCame(part),
                nominations,
                workers,
                (fraction, kernel, sweeps) -> report(new SearchProgress(before + share * fraction, kernel, sweeps)));
        return new Found(query.search().isShake() ? search.shake(query.search().size()) : search.any(), nominations);
    }

    private static boolean isDoubtful(Found found) {
        BlurEstimate estimate = found.result.estimate();
        return estimate.verdict() != Verdict.SHARP
                && found.result.merit() < DOUBTFUL
                && !(estimate.psf() instanceof Psf.Disk || estimate.psf() instanceof Psf.Motion);
    }

    private Measurements reviewed(Found found, TestRestoration trial) {
        BlurSearch.Result result = found.result;
        Measurements measured = measured(result);
        if (result.estimate().verdict() != Verdict.FOUND || !query.weighted() || photons != null) {
            return measured;
        }
        if (measured.psf() instanceof Psf.Gaussian && found.nominations.size() > 1) {
            measured = inBetterLight(
                    measured, result.estimate(), found.nominations.get(1).estimate(), trial);
        }
        return new ArtefactCheck(trial, result.merit() > CERTAIN, !query.search().isShake())
                .of(measured, () -> Optional.ofNullable(result.runnerUp()).map(this::measured));
    }

    private Measurements inBetterLight(Measurements stored, BlurEstimate estimate, BlurEstimate inLight, TestRestoration trial) {
        if (trial.of(stored.in(true), LIGHT_SIDE).cost()
                > trial.of(stored, LIGHT_SIDE).cost() + LIGHT_ALLOWANCE) {
            return stored;
        }
        boolean measuredThere = inLight.verdict() == Verdict.FOUND && inLight.psf() instanceof Psf.Gaussian;
        Psf psf = measuredThere ? inLight.psf() : estimate.psf();
        return measured(psf, true).found(new BlurEstimate(psf, estimate.runnersUp(), Verdict.FOUND), List.of());
    }

    private Measurements measured(BlurSearch.Result result) {
        return measured(result.estimate().psf(), result.linear()).found(result.estimate(), result.sweeps());
    }

    private Measurements measured(Psf psf, boolean linear) {
        // To the tests for overlays, an empty sky is a border and a narrow star is a mark.
        Overlays certain = photons != null && photons.sky()
                ? overlays.none().under(overlays.mask())
                : overlays.unexplainedBy(psf.kernel(), input);
        List<InpaintedInput> tiles = Statistics.tiles(overlays.inside(), psf).stream()
                .map(tile -> InpaintedInput.of(input, tile, certain, form).withoutLamps())
                .toList();
        Statistics statistics = Statistics.of(InpaintedInput.cleanest(tiles), psf, workers);
        return new Measurements(
                psf,
                new WorkingForm(form.gray(), linear),
                photons == null || linear ? statistics : statistics.counted(photons),
                input.compression(),
                subject == null ? certain : certain.under(subject.explainedBy(psf.kernel(), input, workers)));
    }

    private Picture believed(Region part) {
        return InpaintedInput.forSearching(input, part, overlays, form);
    }

    private Picture asItCame(Region part) {
        Picture shown = form.shown(Holes.opaque(input.crop(part)));
        return subject == null ? shown : Holes.filled(shown, overlays.border(part));
    }
}
