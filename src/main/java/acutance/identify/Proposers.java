package acutance.identify;

import acutance.blind.BlurSearch;
import acutance.blind.Candidate;
import acutance.blind.RollSearch.Doubt;
import acutance.blind.ShakeSizes;
import acutance.blur.Depth;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.blur.Rescaling;
import acutance.estimate.BlurSpectrum;
import acutance.estimate.SofteningFinder;
import acutance.identify.Ranking.Rated;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import acutance.survey.MapSummary;
import acutance.survey.Survey;
import acutance.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sources of candidates for one area. Each method adds its own to the {@link Ranking}, at the sizes that the {@link Survey} allows. */
final class Proposers {
    /** Sizes are sought within this factor of the survey's. */
    private static final double LATITUDE = 1.45;

    /** A Gaussian is tried as an ellipse too, if one axis fits as so many times the other. */
    private static final double OBLONG = 1.4;

    /** A streak's length over its spread, and the most that a path's may be, with room to grow. */
    private static final double STREAK_PER_SPREAD = Math.sqrt(24);

    private static final double PATH_PER_SPREAD = 9;
    private static final double LEAST_PATH = 31;

    private static final double LEAST_STREAK_WITH_ZEROS = 6;

    /** The evidence that a free kernel may gain over the right formula, by fitting the noise. */
    private static final double FREEDOM = 0.1;

    private static final double LOW_SHARE = 0.6;

    /** Light weighs the shadows more, so its result is rougher by about this share even where it is right. The choice is right seven times in ten. */
    private static final double ROUGHER_IN_LIGHT = 0.0125;

    /** A smaller disk has no rim to speak of. */
    private static final double LEAST_LENS = 3.5;

    private final Observation observation;
    private final Region area;
    private final Survey survey;
    private final Workers workers;
    private final SearchWatcher watcher;
    private final List<Encoding> encodings;

    private final List<BlurSpectrum> spectra;
    private final BlurSearch search;
    private final PixelTraces traces;
    private final Trial trial;
    private final Ranking ranking;

    /** @param area its sides are at least {@link BlurSpectrum#LEAST_SIDE} */
    Proposers(
            Observation observation,
            Region area,
            Survey survey,
            SearchWatcher watcher,
            Ranking.Witness witness,
            Workers workers) {
        this.observation = observation;
        this.area = area;
        this.survey = survey;
        this.watcher = watcher;
        this.workers = workers;
        observation.suspect(survey::isMarked);
        encodings = observation.encodings();
        Region part = BlurSearch.area(observation.picture(), area);
        List<Picture> tiles = BlurSpectrum.tiles(observation.picture(), area).stream()
                .map(observation::inpainted)
                .toList();
        spectra = encodings.stream()
                .map(encoding -> new BlurSpectrum(tiles, encoding, workers))
                .toList();
        ShakeSizes sizes = new ShakeSizes(
                Math.max(LEAST_PATH, PATH_PER_SPREAD * survey.spread(0.9)), survey.spread(0.3), survey.spread(0.9));
        Picture seen = observation.withLamps(part);
        search = new BlurSearch(observation.inpainted(part), seen, encodings, sizes, workers, watcher);
        trial = new Trial(observation, area, survey);
        traces = PixelTraces.of(seen, survey.factor());
        ranking = new Ranking(survey, traces, trial, this::fits, witness, workers);
    }

    Ranking ranking() {
        return ranking;
    }

    private double[] fits(Candidate candidate) {
        int own = encodings.indexOf(candidate.encoding());
        Kernel kernel = candidate.psf().kernel();
        return new double[] {
            spectra.get(own).fit(kernel), spectra.get(spectra.size() - 1 - own).fit(kernel)
        };
    }

    PixelTraces traces() {
        return traces;
    }

    MapSummary summary() {
        return survey.summary();
    }

    /** What each spectrum suggests, in its own encoding. */
    private void formulas(BiFunction<BlurSpectrum, Encoding, List<? extends Psf>> suggested) {
        List<Supplier<Candidate>> proposals = new ArrayList<>();
        for (int i = 0; i < encodings.size(); i++) {
            Encoding encoding = encodings.get(i);
            ranking.untried(suggested.apply(spectra.get(i), encoding), encoding)
                    .forEach(psf -> proposals.add(() -> search.weighed(psf, null, encoding)));
        }
        ranking.add(proposals);
    }

    /** The last is light, if that is open. A real lens acts there. */
    private boolean isLast(Encoding encoding) {
        return encoding == encodings.get(encodings.size() - 1);
    }

    void gaussians() {
        double surveyed = survey.spread(0.4);
        Encoding likelier = likelierFor(
                new Psf.Gaussian(Math.sqrt(surveyed * spectra.get(0).gaussian().sigma())));
        formulas((spectrum, encoding) -> encoding == likelier ? gaussians(spectrum, surveyed) : List.of());
    }

    private static List<Psf> gaussians(BlurSpectrum spectrum, double surveyed) {
        Psf.Gaussian fitted = spectrum.gaussian();
        Psf.Gaussian ellipse = spectrum.ellipse();
        // The two err independently, so the truth often lies between. The map also counts the scene's own
        // softness, and too wide a Gaussian costs several times what too narrow a one does.
        double between = Math.sqrt(surveyed * fitted.sigma());
        Stream<Psf> others =
                Stream.of(Math.min(surveyed, between), between).map(sigma -> new Psf.Gaussian(Numbers.round(sigma, 3)));
        return Stream.concat(
                        Stream.of(fitted, ellipse.sigma() > OBLONG * ellipse.sigmaAcross() ? ellipse : fitted), others)
                .toList();
    }

    /** For a blur whose encoding no zeros in the spectrum vouch for, such as a Gaussian or one read off the map. It is undone in each. */
    private Encoding likelierFor(Psf psf) {
        return encodings.size() == 1
                ? encodings.get(0)
                : Collections.min(
                        encodings,
                        Comparator.comparingDouble(encoding -> trial.cost(Candidate.of(psf, encoding), workers)
                                - (isLast(encoding) ? ROUGHER_IN_LIGHT : 0)));
    }

    void disks() {
        Psf.Disk surveyed = new Psf.Disk(Numbers.round(2 * survey.spread(0.4), 3));
        Encoding likelier = likelierFor(surveyed);
        formulas((spectrum, encoding) -> Stream.concat(
                        spectrum.disks(2 * survey.spread(0.3) / LATITUDE, 2 * survey.spread(0.7) * LATITUDE).stream(),
                        Stream.of(surveyed).filter(unused -> encoding == likelier))
                .toList());
        Candidate best = ranking.best(found -> found.psf() instanceof Psf.Disk)
                .orElseThrow()
                .candidate();
        if (best.psf() instanceof Psf.Disk disk && disk.radius() >= LEAST_LENS && isLast(best.encoding())) {
            ranking.addAll(
                    List.of(search.weighed(spectra.get(spectra.size() - 1).lens(disk), null, best.encoding())));
        }
    }

    void streaks() {
        streaks(List.of());
    }

    /** Only a streak's zeros can vouch for one whose length the survey does not. */
    void streaksOfAnySize() {
        formulas((spectrum, encoding) -> Stream.of(spectrum.streak(LEAST_STREAK_WITH_ZEROS, Double.POSITIVE_INFINITY))
                .filter(streak -> streak.length() > LEAST_STREAK_WITH_ZEROS)
                .toList());
    }

    /** The spectrum's own, and the best near each guess. */
    private void streaks(List<Psf.Motion> guesses) {
        formulas((spectrum, encoding) -> Stream.concat(
                        Stream.of(spectrum.streak(
                                STREAK_PER_SPREAD * survey.spread(0.2) / LATITUDE,
                                STREAK_PER_SPREAD * survey.spread(0.8) * LATITUDE)),
                        guesses.stream().map(spectrum::streak))
                .toList());
    }

    /** Where nothing else will do. */
    void onlyStreaks() {
        streaks(List.of(search.outlinedStreak()));
    }

    void streaksNear(Psf.Motion drawn) {
        formulas((spectrum, encoding) -> List.of(spectrum.streak(drawn)));
    }

    void trails(Psf.Measured read) {
        // With room to grow by half.
        ranking.addAll(search.within(1.5 * read.kernel().extent() + 8).trails(read));
    }

    void stars(Psf stars) {
        ranking.addAll(List.of(Candidate.of(stars, encodings.get(0))));
    }

    /**
     * With a size they are the ones that are found without it, if the best of those fits. So the size that is reported for a shake gives
     * the same kernel again.
     */
    void shakes(OptionalInt size) {
        watcher.offer(() -> ranking.rated(search.outline(), workers), summary().shaken());
        ranking.addAll(search.shakes());
        Kernel best = ranking.all().get(0).psf().kernel();
        int across = Math.max(best.width(), best.height());
        if (size.isPresent() && (across > size.getAsInt() || size.getAsInt() > Math.max(across, search.limit()))) {
            ranking.clear();
            ranking.addAll(search.within(size.getAsInt()).shakes());
        }
    }

    boolean needsLamps() {
        return search.needsLamps();
    }

    void shakesOfAnySize() {
        ranking.addAll(search.shakesOfAnySize());
    }

    /** Whether the first outline of a free kernel has more evidence than any candidate so far. A mere copy of a formula has about as much. */
    boolean isShakePromising() {
        double evidence = search.outline().evidence() - FREEDOM;
        return ranking.all().stream().allMatch(rated -> rated.candidate().evidence() < evidence);
    }

    /** From the best shake so far. A streak will do if a roll was asked for. */
    void rolls(boolean asked) {
        Optional<Rated> best = ranking.best(found -> PsfKind.of(found.psf()) == PsfKind.SHAKE)
                .or(() -> ranking.best(found -> asked && PsfKind.of(found.psf()).isPath()));
        if (best.isEmpty()) {
            return;
        }
        watcher.offer(best::get, summary().shaken());
        Doubt doubt = asked ? Doubt.CERTAIN : best.get().rating().isTrusted() ? Doubt.LITTLE : Doubt.MUCH;
        PsfKind kind = PsfKind.of(best.get().psf());
        // Under a roll no uniform kernel fits, so neither its trial nor its evidence shows which encoding is right.
        ranking.addAll(encodings.stream()
                .flatMap(encoding ->
                        ranking.best(found -> PsfKind.of(found.psf()) == kind && found.encoding() == encoding).stream())
                .flatMap(path -> rolled(path.candidate(), doubt).stream())
                .toList());
    }

    private Optional<Candidate> rolled(Candidate path, Doubt doubt) {
        return watcher.rollSearch(observation, area, path.psf(), workers)
                .flatMap(search -> search.find(path.encoding(), doubt))
                .map(path::rolled);
    }

    void softenings(boolean disk) {
        SofteningFinder.find(observation.picture().bounds(), area, observation::inpainted, disk, workers)
                .ifPresent(law -> ranking.add(encodings.stream()
                        .<Supplier<Candidate>>map(encoding -> () -> search.weighed(law.typical(), law, encoding))
                        .toList()));
    }

    /** Where the map has read too much, a smaller share of its radii still helps. */
    void depths() {
        Depth depth = survey.depth(observation.picture().bounds());
        Encoding likelier = likelierFor(depth.typical());
        ranking.add(Stream.of(1.0, LOW_SHARE)
                .<Supplier<Candidate>>map(share -> () ->
                        search.weighed(Rescaling.rounded(depth.typical(), share), Rescaling.of(depth, share), likelier))
                .toList());
    }
}
