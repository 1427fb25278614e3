package acutance.identify;

import acutance.blind.BlurSearch;
import acutance.blind.Candidate;
import acutance.blind.RollSearch.Doubt;
import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurSpectrum;
import acutance.estimate.SofteningFinder;
import acutance.identify.BlurQuery.Variation;
import acutance.identify.Ranking.Rated;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.model.ImagingModel;
import acutance.observe.Observation;
import acutance.overlay.Interlacing;
import acutance.parallel.Workers;
import acutance.survey.BlurMap.Look;
import acutance.survey.MapSummary;
import acutance.survey.Survey;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out the model of a picture, as far as the settings leave it open. */
public final class Identifier {
    /** Stands in where no blur was found, for anyone who asks for sweeps all the same. */
    private static final Psf MILD = new Psf.Gaussian(0.7);

    /** Under this confidence a note says so. */
    private static final double CERTAIN = 0.8;

    private static final int MOST_RUNNERS_UP = 3;

    /** The search works on a smaller copy if the survey's is smaller still by more than this. */
    private static final int LARGEST_REDUCTION = 4;

    private final BlurQuery query;
    private final boolean interlaced;
    private final Observation observation;
    private final Region area;
    private final Workers workers;
    private final SearchWatcher watcher;
    private final Ranking.Witness witness;

    /** @param early is given a first answer while a long search goes on; null if nobody would look at it */
    public Identifier(
            Picture input,
            BlurQuery query,
            Workers workers,
            BlurSearch.Listener listener,
            @Nullable Consumer<Identification> early) {
        this(input, query, workers, listener, early, (candidate, clues, factor, parts) -> {});
    }

    Identifier(
            Picture input,
            BlurQuery query,
            Workers workers,
            BlurSearch.Listener listener,
            @Nullable Consumer<Identification> early,
            Ranking.Witness witness) {
        this.query = query;
        this.workers = workers;
        this.witness = witness;
        // Measured light is left as it was measured.
        interlaced = query.request().weighted() && input.toneCurve() != ToneCurve.LINEAR && Interlacing.isIn(input);
        observation = new Observation(interlaced ? Interlacing.firstField(input) : input, query.request(), workers);
        area = query.region() == null || query.psf() != null ? observation.area() : query.region();
        watcher = new SearchWatcher(
                listener,
                early == null ? null : first -> early.accept(finished(found(first, List.of()))),
                query.variation() != Variation.NO);
    }

    public Identification identify() {
        Psf given = query.psf();
        Region point = query.point();
        if (query.field() != null) {
            return finished(Identification.given(asAsked(given == null ? MILD : given, query.field())));
        } else if (given != null && query.variation() != Variation.BY_DEPTH) {
            return finished(asGiven(given));
        }
        return finished(query.kind() == PsfKind.TRAIL && point != null ? fromTrail(point, query.end()) : searched());
    }

    private Identification finished(Identification answer) {
        return interlaced ? answer.ofOneField() : answer;
    }

    private ImagingModel asAsked(Psf psf, @Nullable BlurField field) {
        return observation.model(psf, field, query.request().encoding());
    }

    private Identification asGiven(Psf psf) {
        if (query.variation() != Variation.YES) {
            return Identification.given(asAsked(psf, null));
        }
        Optional<ImagingModel> varying = PsfKind.of(psf).isPath()
                ? watcher.rollSearch(observation, area, psf, workers)
                        .flatMap(search -> search.find(query.request().encoding(), Doubt.CERTAIN))
                        .map(roll -> asAsked(psf, roll.roll()))
                : SofteningFinder.find(
                                observation.picture().bounds(), area, observation::inpainted, isDisk(psf), workers)
                        .map(law -> asAsked(law.typical(), law));
        return varying.map(Identification::given)
                .orElseGet(() -> Identification.given(asAsked(psf, null))
                        .noting("it is too small to show how its blur varies, so one blur is used"));
    }

    private static boolean isDisk(Psf psf) {
        return PsfKind.of(psf) == PsfKind.DISK || PsfKind.of(psf) == PsfKind.LENS;
    }

    private Identification fromTrail(Region point, @Nullable Region end) {
        TrailReader reader = new TrailReader(observation, area, point);
        Psf seen = reader.read(end);
        Optional<Region> part = reader.surroundings(seen);
        if (part.isEmpty()) {
            return untried(seen);
        }
        Proposers proposers =
                new Proposers(observation, part.get(), survey(observation, part.get()), watcher, witness, workers);
        if (seen instanceof Psf.Motion drawn) {
            proposers.streaksNear(drawn);
            return chosen(proposers.ranking().all());
        }
        watcher.formed(0, seen.kernel(), List.of());
        proposers.trails((Psf.Measured) seen);
        Rated best = proposers.ranking().all().get(0);
        return found(
                reader.withRoll(best, query.variation(), watcher, workers),
                best.psf().equals(seen) ? List.of() : List.of(seen));
    }

    /** One that the user pointed at, in a picture that is too small for a trial. */
    private Identification untried(Psf psf) {
        return Identification.found(asAsked(psf, null), Verdict.FOUND, 0.5, List.of(), List.of());
    }

    private Survey survey(Observation seen, Region part) {
        return new Survey(seen.withLamps(part), part, seen.ignored(part), workers);
    }

    /** Whether the user said what the blur is like. The best of that kind is then used, trusted or not. */
    private boolean isAsked() {
        return query.kind() != null || query.variation() == Variation.YES || query.variation() == Variation.BY_DEPTH;
    }

    private Identification searched() {
        boolean wantsStars = query.kind() == PsfKind.POINTS;
        Optional<Psf> stars = wantsStars
                        || (query.kind() == null
                                && observation.isStarField()
                                && query.variation() != Variation.BY_DEPTH)
                ? observation.stars(query.region(), query.point())
                : Optional.empty();
        if (wantsStars && stars.isEmpty()) {
            throw new IllegalArgumentException(
                    "it has no point of light that stands out and is not burnt out; choose another kind of blur");
        }
        Region part = stars.isPresent() ? observation.area() : area;
        if (Math.min(part.width(), part.height()) < BlurSpectrum.LEAST_SIDE) {
            return stars.map(this::untried).orElseGet(() -> left(Verdict.UNSURE, 1));
        }
        Survey survey = survey(observation, part);
        if (stars.isPresent()) {
            Proposers proposers = new Proposers(observation, part, survey, watcher, witness, workers);
            proposers.stars(stars.get());
            return chosen(proposers.ranking().all());
        }
        MapSummary summary = survey.summary();
        // A lamp's trail is sharp too, so a shake is still worth a search.
        boolean sharp = !isAsked() && summary.hasSharpSubject();
        Identification answer =
                chosen(sharp && !summary.suggests(Look.SHAKE) ? List.of() : ranked(survey), summary.shaken());
        if (sharp && !answer.isFound()) {
            return left(Verdict.SHARP, Math.max(0.5, summary.chance(Look.SHARP)));
        }

        return !isAsked() && !answer.isFound() && summary.shows(Look.ENLARGED)
                ? left(Verdict.SHARP, summary.chance(Look.ENLARGED))
                        .noting("it was enlarged from a smaller picture that is sharp")
                : answer;
    }

    private List<Rated> ranked(Survey survey) {
        int factor = query.size().isPresent() ? 1 : Math.max(1, survey.factor() / LARGEST_REDUCTION);
        if (factor == 1) {
            return ranked(new Proposers(observation, area, survey, watcher, witness, workers));
        }
        Observation copy = observation.shrunk(factor);
        Region small = area.shrunk(factor).grown(0, copy.picture().bounds());
        return ranked(new Proposers(copy, small, survey(copy, small), watcher.enlarging(factor), witness, workers))
                .stream()
                .map(rated -> rated.scaled(factor))
                .toList();
    }

    /** The best first. */
    private List<Rated> ranked(Proposers proposers) {
        PsfKind kind = query.kind();
        Variation variation = query.variation();
        if (variation == Variation.BY_DEPTH) {
            proposers.depths();
        } else if (kind == null) {
            new Triage(proposers).seek(variation == Variation.PERHAPS);
        } else if (kind == PsfKind.GAUSSIAN) {
            proposers.gaussians();
        } else if (kind == PsfKind.DISK) {
            proposers.disks();
        } else if (kind == PsfKind.MOTION) {
            proposers.onlyStreaks();
        } else {
            proposers.shakes(query.size());
            if (variation == Variation.PERHAPS) {
                proposers.rolls(false);
            }
        }
        List<Rated> uniform = proposers.ranking().all();
        if (variation != Variation.YES) {
            return uniform;
        }
        if (!uniform.isEmpty() && PsfKind.of(uniform.get(0).psf()).isPath()) {
            proposers.rolls(true);
        } else {
            proposers.softenings(!uniform.isEmpty() && isDisk(uniform.get(0).psf()));
        }
        return proposers.ranking().all().stream()
                .sorted(Comparator.comparing(rated -> rated.candidate().field() == null))
                .toList();
    }

    private Identification chosen(List<Rated> ranked) {
        return chosen(ranked, 0);
    }

    /** @param shaken the chance that the camera moved */
    private Identification chosen(List<Rated> ranked, double shaken) {
        Optional<Rated> best =
                ranked.stream().filter(one -> isAsked() || one.isUsable(shaken)).findFirst();
        if (best.isEmpty()) {
            return left(
                    Verdict.UNSURE,
                    ranked.isEmpty()
                            ? 0.5
                            : Math.max(0.5, ranked.get(0).rating().risk()));
        }
        Set<PsfKind> kinds = EnumSet.of(PsfKind.of(best.get().psf()));
        List<Psf> runnersUp = ranked.stream()
                .filter(other -> other.rating().isTrusted() && other.candidate().field() == null)
                .map(Rated::psf)
                .filter(psf -> kinds.add(PsfKind.of(psf)))
                .limit(MOST_RUNNERS_UP)
                .toList();
        return found(best.get(), runnersUp);
    }

    private Identification found(Rated rated, List<Psf> runnersUp) {
        Candidate best = rated.candidate();
        Psf psf = query.size().isPresent()
                ? new Psf.Measured(
                        best.psf().kernel(), PsfKind.SHAKE.spec(query.size().getAsInt()))
                : best.psf();
        double confidence = 1 - rated.rating().risk();
        Identification found = Identification.found(
                observation.model(psf, best.field(), best.encoding()),
                Verdict.FOUND,
                confidence,
                runnersUp,
                best.sweeps());
        return confidence < CERTAIN ? found.noting("the fit is uncertain") : found;
    }

    private Identification left(Verdict verdict, double confidence) {
        return Identification.found(asAsked(MILD, null), verdict, confidence, List.of(), List.of());
    }
}
