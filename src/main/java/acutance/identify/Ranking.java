package acutance.identify;

import acutance.blind.Candidate;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import acutance.survey.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The candidates that have been tried on one picture. Each is put on {@link Trial}, and rated by the {@link Ranker}. */
final class Ranking {
    /** Two formulas of a kind whose sizes lie within this share of each other are one candidate. */
    private static final double ALIKE = 0.035;

    record Rated(Candidate candidate, Ranker.Rating rating) {
        Psf psf() {
            return candidate.psf();
        }

        /** @param shaken the map's chance that the camera moved. It counts only for a path that the picture bears out */
        boolean isUsable(double shaken) {
            return rating.worth(PsfKind.of(psf()).isPath() && candidate.isEvident() ? shaken : 0) > 0;
        }

        Rated scaled(int factor) {
            return new Rated(candidate.scaled(factor), rating);
        }
    }

    /** Sees each trial, from any thread. The ranker is fitted to these. */
    interface Witness {
        void tried(Candidate candidate, double[] clues, int factor, List<Trial.Part> parts);
    }

    private final Survey survey;
    private final PixelTraces traces;
    private final Trial trial;
    private final Function<Candidate, double[]> fits;
    private final Witness witness;
    private final Workers workers;
    private final List<Rated> all = new ArrayList<>();

    /** @param fits see {@link Clues#of} */
    Ranking(
            Survey survey,
            PixelTraces traces,
            Trial trial,
            Function<Candidate, double[]> fits,
            Witness witness,
            Workers workers) {
        this.survey = survey;
        this.traces = traces;
        this.trial = trial;
        this.fits = fits;
        this.witness = witness;
        this.workers = workers;
    }

    /** Each is made on the thread that tries it. */
    void add(List<Supplier<Candidate>> proposals) {
        Rated[] rated = new Rated[proposals.size()];
        Workers each = rated.length == 1 ? workers : new Workers(1, workers.cancelled());
        workers.forEach(rated.length, i -> rated[i] = rated(proposals.get(i).get(), each));
        all.addAll(List.of(rated));
        all.sort(Comparator.comparingDouble(one -> -one.rating.worth()));
    }

    void addAll(List<Candidate> candidates) {
        add(candidates.stream()
                .<Supplier<Candidate>>map(candidate -> () -> candidate)
                .toList());
    }

    /** Without adding it. */
    Rated rated(Candidate candidate, Workers threads) {
        Trial.Outcome outcome = trial.of(candidate, threads);
        double[] clues = Clues.of(candidate, fits.apply(candidate), survey.summary(), traces, outcome);
        witness.tried(candidate, clues, trial.factor(), outcome.parts());
        return new Rated(candidate, Ranker.rate(clues));
    }

    /** The best first. */
    List<Rated> all() {
        return List.copyOf(all);
    }

    Optional<Rated> best(Predicate<Candidate> wanted) {
        return all.stream().filter(one -> wanted.test(one.candidate)).findFirst();
    }

    /** Whether the best is worth more than so many decibels. Leaving the picture alone is worth 0. */
    boolean promises(double worth) {
        return !all.isEmpty() && all.get(0).rating.worth() > worth;
    }

    void clear() {
        all.clear();
    }

    /** Without those that are all but the same as an earlier one, or as one that has been tried in this encoding. */
    List<Psf> untried(List<? extends Psf> formulas, Encoding encoding) {
        List<Psf> known = all.stream()
                .filter(one -> one.candidate.encoding() == encoding && one.candidate.field() == null)
                .map(Rated::psf)
                .collect(Collectors.toCollection(ArrayList::new));
        int tried = known.size();
        formulas.stream()
                .filter(psf -> known.stream().noneMatch(other -> isAlike(psf, other)))
                .forEachOrdered(known::add);
        return known.subList(tried, known.size());
    }

    private static boolean isAlike(Psf first, Psf second) {
        if (first instanceof Psf.Motion one && second instanceof Psf.Motion other) {
            return Math.abs(Math.log(one.length() / other.length())) < ALIKE
                    && Math.abs(Math.sin(Math.toRadians(one.angle() - other.angle()))) < ALIKE;
        } else if (first instanceof Psf.Gaussian one && second instanceof Psf.Gaussian other) {
            // It has no zeros to miss.
            return Math.max(
                            Math.abs(Math.log(one.sigma() / other.sigma())),
                            Math.abs(Math.log(one.sigmaAcross() / other.sigmaAcross())))
                    < 3 * ALIKE;
        }
        return first instanceof Psf.Disk one
                && second instanceof Psf.Disk other
                && Math.abs(Math.log(one.radius() / other.radius())) < ALIKE;
    }
}
