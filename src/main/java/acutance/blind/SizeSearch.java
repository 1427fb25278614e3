package acutance.blind;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.blur.Rescaling;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurFinder.Nomination;
import acutance.parallel.Workers;
import acutance.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the size of a blur whose kind is known. The spectrum's fit alone drifts towards huge disks and streaks, whose many zeros
 * match any noise, and the {@link KernelEvidence} alone towards small ones, which risk nothing. Only at the true size do the zeros
 * line up, so what counts is how far the fit stands above that of the sizes on either side:
 *
 * <pre>
 * merit = fit(size) − ½·(fit(size / q) + fit(size · q)) + w · evidence
 * </pre>
 */
final class SizeSearch {
    /** The sizes that are scanned lie this factor apart, which is less than a peak's width. */
    private static final double STEP = 1.06;

    /** q, in steps. */
    private static final int FLANK = 4;

    private static final double LEAST_RADIUS = 1.2;
    private static final int PEAKS_TRIED = 4;

    /** A guess moves by at most so many steps. */
    private static final int MOST_MOVES = 5;

    private record Scored(Psf psf, Nomination nomination, double merit) {}

    private final List<Nomination> nominations;
    private final ShakeSearch shakes;
    private final Workers workers;

    /** @param shakes gives the evidence, and a first outline of a motion */
    SizeSearch(List<Nomination> nominations, ShakeSearch shakes, Workers workers) {
        this.nominations = nominations;
        this.shakes = shakes;
        this.workers = workers;
    }

    /** @param kind a Gaussian, a disk or a motion */
    BlurSearch.Result of(PsfKind kind) {
        List<Psf> guesses = nominations.stream()
                .flatMap(nomination -> nomination.shapes().stream())
                .filter(shape -> PsfKind.of(shape) == kind)
                .toList();
        if (kind == PsfKind.GAUSSIAN) {
            // It has no zeros, and the spectrum's fall-off is all there is to go by.
            return found(guesses.get(0), nominations.get(0));
        }
        return from(Stream.concat(
                        guesses.stream().filter(guess -> guess.kernel().extent() <= shakes.limit()),
                        kind == PsfKind.DISK ? peaks() : Stream.of(outlined()))
                .toList());
    }

    /** The best of some disks or motions, moved to the nearest peak of the merit. */
    BlurSearch.Result from(List<Psf> guesses) {
        Scored best = best(guesses, nominations);
        double step = STEP - 1;
        for (int moves = 0; moves < MOST_MOVES && step > (STEP - 1) / 5; ) {
            Scored next = best(neighbours(best.psf, step), List.of(best.nomination));
            if (next.merit > best.merit) {
                best = next;
                moves++;
            } else {
                step /= 2;
            }
        }
        return found(best.psf, best.nomination);
    }

    /** The disks at which the fit stands out most, in light if that is open. */
    private Stream<Psf> peaks() {
        Nomination spectrum = nominations.get(nominations.size() - 1);
        IntFunction<Psf> disk = i -> Rescaling.rounded(new Psf.Disk(LEAST_RADIUS), Math.pow(STEP, i - FLANK));
        double[] fits = new double[(int) (Math.log(shakes.limit() / 2.0 / LEAST_RADIUS) / Math.log(STEP)) + 2 * FLANK];
        workers.forEach(
                fits.length,
                i -> fits[i] = spectrum.fit().applyAsDouble(disk.apply(i).kernel()));
        IntToDoubleFunction height = i -> i < FLANK || i + FLANK >= fits.length
                ? Double.NEGATIVE_INFINITY
                : fits[i] - (fits[i - FLANK] + fits[i + FLANK]) / 2;
        return IntStream.range(FLANK, fits.length - FLANK)
                .filter(i ->
                        height.applyAsDouble(i) >= Math.max(height.applyAsDouble(i - 1), height.applyAsDouble(i + 1)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -height.applyAsDouble(i)))
                .limit(PEAKS_TRIED)
                .map(disk::apply);
    }

    /** The streak with the spread of a first outline. An uneven hand leaves no zeros for the spectrum to find. */
    private Psf outlined() {
        shakes.tryMore();
        return motion(
                Math.sqrt(12) * shakes.rmsRadius(),
                -Math.toDegrees(shakes.best().kernel().axis()));
    }

    static Psf motion(double length, double degrees) {
        return new Psf.Motion(
                Numbers.round(Math.max(1, length), 3), Math.floorMod(Math.round(10 * degrees), 1800) / 10.0);
    }

    /** A turn by {@code step} radians moves a streak's ends as far as a change of that share in its length. */
    private static List<Psf> neighbours(Psf psf, double step) {
        List<Psf> near = new ArrayList<>();
        for (double change : new double[] {step, -step}) {
            near.add(Rescaling.rounded(psf, 1 + change));
            if (psf instanceof Psf.Motion streak) {
                near.add(motion(streak.length(), streak.angle() + Math.toDegrees(change)));
            }
        }
        return near;
    }

    private Scored best(List<Psf> blurs, List<Nomination> spectra) {
        Scored[] all = new Scored[blurs.size() * spectra.size()];
        workers.forEach(
                all.length, i -> all[i] = scored(blurs.get(i / spectra.size()), spectra.get(i % spectra.size())));
        return Collections.max(List.of(all), Comparator.comparingDouble(Scored::merit));
    }

    private Scored scored(Psf psf, Nomination spectrum) {
        DoubleUnaryOperator fit = steps -> spectrum.fit()
                .applyAsDouble(Rescaling.of(psf, Math.pow(STEP, steps)).kernel());
        double height = fit.applyAsDouble(0) - (fit.applyAsDouble(-FLANK) + fit.applyAsDouble(FLANK)) / 2;
        return new Scored(psf, spectrum, height + BlurSearch.SHARPNESS_WEIGHT * shakes.score(psf, spectrum.encoding()));
    }

    private static BlurSearch.Result found(Psf psf, Nomination spectrum) {
        return new BlurSearch.Result(new BlurEstimate(psf, List.of(), Verdict.FOUND), spectrum.encoding());
    }
}
