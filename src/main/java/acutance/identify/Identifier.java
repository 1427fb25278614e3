package acutance.identify;

import acutance.blind.BlurSearch;
import acutance.blind.Trails;
import acutance.blur.BlurField;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.blur.Roll;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurFinder;
import acutance.estimate.BlurFinder.Nomination;
import acutance.identify.BlurQuery.Variation;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.observe.Observation;
import acutance.overlay.Lamps;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out the model of a picture, as far as the settings leave it open. */
public final class Identifier {
    /**
     * A Gaussian has no zeros to tell its encoding by. Undone in the wrong one it leaves a halo on one side of each edge, so the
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

    /** A trail is refined in a square around it, at least this wide, and so many times its own size. The blur may differ elsewhere. */
    private static final int LEAST_TRAIL_AREA = 512;

    private static final int AREA_PER_TRAIL = 8;

    private record Uniform(BlurSearch.Result result, List<Nomination> nominations) {}

    private final BlurQuery query;
    private final Observation observation;
    private final Picture picture;
    private final Region area;
    private final Workers workers;
    private final BlurSearch.Listener listener;
    private final TestRestoration test;

    /** What the listener last heard. */
    private double progress;

    private @Nullable Kernel forming;
    private List<SweepReport> formingSweeps = List.of();

    public Identifier(Picture input, BlurQuery query, Workers workers, BlurSearch.Listener listener) {
        this.query = query;
        this.workers = workers;
        this.listener = listener;
        observation = new Observation(input, query.request(), workers);
        picture = observation.picture();
        area = query.region() == null || query.psf() != null ? observation.area() : query.region();
        test = new TestRestoration(picture, area, workers);
    }

    public Identification identify() {
        Psf given = query.psf();
        if (query.field() != null) {
            return Identification.given(asAsked(given == null ? BlurFinder.MILD : given, query.field()));
        }
        if (given != null) {
            return asGiven(given);
        }
        Region point = query.point();
        return query.kind() == PsfKind.TRAIL && point != null
                ? fromTrail(point, query.end())
                : fromStars().orElseGet(this::searched);
    }

    private Identification fromTrail(Region point, @Nullable Region end) {
        if (!picture.bounds().contains(point)
                || (end != null && !picture.bounds().contains(end))) {
            throw new IllegalArgumentException("the trail lies outside the " + picture.width() + " x "
                    + picture.height() + " picture; choose one inside it");
        }
        if (end != null) {
            int length = Math.max(Math.abs(end.x() - point.x()), Math.abs(end.y() - point.y()));
            return checked(around(point, length, search -> search.streak(point, end)));
        }
        Psf.Measured read = new Psf.Measured(
                Trails.at(point, picture.bounds(), observation::withLamps)
                        .orElseThrow(() -> new IllegalArgumentException("there is no light trail at " + point.x() + ", "
                                + point.y() + "; pick a thin, bright one that stands alone")),
                PsfKind.TRAIL.spec(point.x(), point.y()));
        report(progress, read.kernel(), List.of());
        Uniform local = around(point, read.kernel().extent(), search -> search.trail(read));
        BlurEstimate estimate = local.result.estimate();
        Optional<Candidate> rolled = query.variation() == Variation.NO
                ? Optional.empty()
                : fieldSearch().through(point, estimate.psf(), local.result.encoding());
        return rolled.map(roll -> new ArtefactCheck(test, false, false)
                        .of(
                                Identification.found(
                                        roll.model(observation),
                                        Verdict.FOUND,
                                        estimate.runnersUp(),
                                        local.result.sweeps()),
                                Optional::empty))
                .orElseGet(() -> checked(local));
    }

    /** A search of the part around a trail of some size, as far as that lies in the area. */
    private Uniform around(Region point, int size, Function<BlurSearch, BlurSearch.Result> method) {
        int side = Math.max(LEAST_TRAIL_AREA, AREA_PER_TRAIL * size);
        Region part = BlurSearch.area(picture, area.around(point, side, side));
        return uniform(BlurFinder.tiles(picture, part), part, observation::inpainted, method);
    }

    private ImagingModel asAsked(Psf psf, @Nullable BlurField field) {
        return observation.model(psf, field, query.request().encoding());
    }

    private Identification asGiven(Psf psf) {
        if (query.variation() != Variation.YES) {
            return Identification.given(asAsked(psf, null));
        }
        return fieldSearch().from(psf, query.request().encoding()).stream()
                .findFirst()
                .map(varying -> Identification.given(varying.get().model(observation)))
                .orElseGet(() -> Identification.given(asAsked(psf, null))
                        .noting("it is too small to show how its blur varies, so one blur is used"));
    }

    /** If that was asked for, or if any blur will do and this is a star field. */
    private Optional<Identification> fromStars() {
        boolean asked = query.kind() == PsfKind.POINTS;
        Optional<Psf> psf = asked || (query.kind() == null && observation.isStarField())
                ? observation.stars(query.region(), query.point())
                : Optional.empty();
        if (asked && psf.isEmpty()) {
            throw new IllegalArgumentException(
                    "it has no point of light that stands out and is not burnt out; choose another kind of blur");
        }
        return psf.map(stars -> Identification.found(asAsked(stars, null), Verdict.FOUND, List.of(), List.of()));
    }

    private Identification searched() {
        List<Region> tiles = BlurFinder.tiles(picture, area);
        PsfKind kind = query.kind();
        if (kind == null
                && BlurFinder.isEnlarged(
                        tiles.stream().map(observation::withLamps).toList())) {
            return Identification.found(asAsked(BlurFinder.MILD, null), Verdict.SHARP, List.of(), List.of())
                    .noting("it was enlarged from a smaller picture that is sharp");
        }
        Region part = BlurSearch.area(picture, area);
        boolean sized = kind != null && kind.hasFormula();
        Function<BlurSearch, BlurSearch.Result> method =
                search -> kind == null ? search.any() : sized ? search.sized(kind) : search.shake(query.size());
        Uniform first = uniform(tiles, part, observation::inpainted, method);
        Uniform best = !sized
                        && isDoubtful(first.result)
                        && Lamps.in(observation.withLamps(part)).cardinality()
                                > MANY_LAMPS * part.width() * part.height()
                ? Optional.of(uniform(tiles, part, observation::withLamps, method))
                        .filter(again -> again.result.merit() > CERTAIN)
                        .orElse(first)
                : first;
        return varying(best.result).orElseGet(() -> checked(best));
    }

    private Uniform uniform(
            List<Region> tiles,
            Region part,
            Function<Region, Picture> view,
            Function<BlurSearch, BlurSearch.Result> method) {
        List<Nomination> nominations =
                BlurFinder.nominate(tiles.stream().map(view).toList(), observation.encodings(), workers);
        double before = progress;
        double share = (1 - before) * (query.variation() == Variation.NO ? 1 : UNIFORM_SHARE);
        BlurSearch search = new BlurSearch(
                view.apply(part),
                observation.withLamps(part),
                nominations,
                workers,
                (fraction, kernel, sweeps) -> report(before + share * fraction, kernel, sweeps));
        return new Uniform(method.apply(search), nominations);
    }

    private static boolean isDoubtful(BlurSearch.Result result) {
        BlurEstimate estimate = result.estimate();
        return estimate.verdict() != Verdict.SHARP
                && result.merit() < DOUBTFUL
                && !(estimate.psf() instanceof Psf.Disk || estimate.psf() instanceof Psf.Motion);
    }

    /** How long a roll takes is not known beforehand, so each of its steps counts as a share of what is left. */
    private FieldSearch fieldSearch() {
        Runnable step = () -> Optional.ofNullable(forming)
                .ifPresent(kernel -> report(progress + (1 - progress) / 60, kernel, formingSweeps));
        return new FieldSearch(
                picture, area, observation::inpainted, query.variation() == Variation.YES, step, workers);
    }

    private void report(double fraction, Kernel kernel, List<SweepReport> sweeps) {
        progress = fraction;
        forming = kernel;
        formingSweeps = sweeps;
        listener.formed(fraction, kernel, sweeps);
    }

    /** A varying blur, if one does better than the uniform one and passes its check. */
    private Optional<Identification> varying(BlurSearch.Result uniform) {
        if (query.variation() == Variation.NO) {
            return Optional.empty();
        }
        List<Identification> failed = new ArrayList<>();
        for (Supplier<Candidate> proposal :
                fieldSearch().after(uniform, uniform.merit() > DOUBTFUL, observation.encodings())) {
            Candidate candidate = proposal.get();
            if (candidate.field() instanceof Roll || !query.wantsShake()) {
                List<Psf> others = uniform.estimate().runnersUp().stream()
                        .filter(psf -> !psf.equals(candidate.psf()))
                        .toList();
                Identification found =
                        Identification.found(candidate.model(observation), Verdict.FOUND, others, uniform.sweeps());
                if (test.of(found.model()).severity() <= 1) {
                    return Optional.of(found);
                }
                failed.add(found);
            }
        }
        ArtefactCheck check = new ArtefactCheck(test, uniform.merit() > CERTAIN, query.variation() != Variation.YES);
        return failed.stream()
                .findFirst()
                .map(found -> check.of(found, Optional::empty))
                .filter(checked -> checked.model().blur().field() != null);
    }

    private Identification checked(Uniform uniform) {
        BlurSearch.Result result = uniform.result;
        Identification found = measured(result);
        if (result.estimate().verdict() != Verdict.FOUND
                || !query.request().weighted()
                || found.model().isPoisson()) {
            return found;
        }
        if (result.estimate().psf() instanceof Psf.Gaussian && uniform.nominations.size() > 1) {
            found = inBetterEncoding(
                    found, result.estimate(), uniform.nominations.get(1).estimate());
        }
        return new ArtefactCheck(test, result.merit() > CERTAIN, query.kind() == null)
                .of(found, () -> Optional.ofNullable(result.runnerUp()).map(this::measured));
    }

    private Identification inBetterEncoding(Identification stored, BlurEstimate estimate, BlurEstimate inLight) {
        if (test.of(stored.model().in(Encoding.LIGHT), LIGHT_SIDE).cost()
                > test.of(stored.model(), LIGHT_SIDE).cost() + LIGHT_ALLOWANCE) {
            return stored;
        }
        boolean measuredThere = inLight.verdict() == Verdict.FOUND && inLight.psf() instanceof Psf.Gaussian;
        ImagingModel model = observation.model(measuredThere ? inLight.psf() : estimate.psf(), null, Encoding.LIGHT);
        return Identification.found(model, Verdict.FOUND, estimate.runnersUp(), List.of());
    }

    private Identification measured(BlurSearch.Result result) {
        BlurEstimate estimate = result.estimate();
        return Identification.found(
                Candidate.of(result).model(observation), estimate.verdict(), estimate.runnersUp(), result.sweeps());
    }
}
