package acutance.identify;

import acutance.blind.Candidate;
import acutance.blur.BlurField;
import acutance.blur.Depth;
import acutance.blur.PsfKind;
import acutance.blur.Reduction;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.model.Blur;
import acutance.model.ImagingModel;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.survey.BlurMap.Look;
import acutance.survey.MapSummary;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** All that the {@link Ranker} is told of a candidate. Their order is that of its inputs, so any change here needs a new fit. */
final class Clues {
    /** Keeps the logarithm of a difference finite. It is a tenth of what rounding to 8 bits leaves. */
    private static final double TINY = 1e-4;

    private final DoubleStream.Builder all = DoubleStream.builder();

    private Clues() {}

    /** @param fit the spectrum's, in the candidate's encoding and in the other one */
    static double[] of(
            Candidate candidate, double[] fit, MapSummary before, PixelTraces traces, Trial.Outcome outcome) {
        Clues clues = new Clues();
        clues.ofPicture(before, outcome.model());
        clues.ofBlur(candidate, before, outcome.model().blur());
        clues.add(squashed(10 * fit[0]), squashed(10 * (fit[0] - fit[1])), squashed(3 * candidate.evidence()));
        clues.add(Math.log1p(candidate.support()), squashed(5 * candidate.advantage()));
        clues.ofTrial(outcome.parts());
        clues.add(squashed(10 * traces.resampling()), Math.log(traces.grain() + 10 * TINY));
        return clues.all.build().toArray();
    }

    private void add(double... values) {
        Arrays.stream(values).forEach(all::add);
    }

    private void add(boolean... flags) {
        for (boolean flag : flags) {
            all.add(flag ? 1 : 0);
        }
    }

    /** The inverse of sinh: linear near 0, and a logarithm far from it. */
    private static double squashed(double value) {
        return Math.copySign(Math.log(Math.abs(value) + Math.hypot(value, 1)), value);
    }

    private void ofPicture(MapSummary summary, ImagingModel model) {
        add(Math.log(summary.spread(0.5)), Math.log(summary.spread(0.9) / summary.spread(0.1)), summary.certainty());
        Stream.of(Look.values()).forEach(look -> add(summary.chance(look)));
        add(
                Math.log(model.noise().sigma() / model.scene().scale() + TINY),
                Math.log1p(200 * model.compression().brightnessNoise()));
        add(
                model.isPoisson(),
                model.noise().isStarField(),
                model.form().isLight(),
                model.scene().isSaturated());
    }

    private void ofBlur(Candidate candidate, MapSummary summary, Blur blur) {
        PsfKind kind = blur.kind();
        BlurField field = candidate.field();
        add(kind == PsfKind.GAUSSIAN, kind == PsfKind.DISK, kind == PsfKind.LENS, kind == PsfKind.MOTION);
        add(field instanceof Roll, field instanceof Softening, field instanceof Depth);
        Look look =
                switch (kind) {
                    case DISK, LENS -> Look.DISK;
                    case MOTION -> Look.STREAK;
                    default -> kind.isPath() ? Look.SHAKE : Look.GAUSSIAN;
                };
        double spread = Math.max(0.2, Reduction.sigma(blur.psf().kernel()));
        double excess = Math.log(spread / summary.spread(0.5));
        add(
                summary.chance(look),
                squashed(5 * excess),
                squashed(5 * Math.abs(excess)),
                squashed(5 * Math.log(spread / summary.spread(0.1))));
        add(
                Math.log(blur.kernel().squaredNorm() * spread),
                Math.log(
                        Reduction.squaredGradient(blur.kernel()) / blur.kernel().squaredNorm()));
    }

    private void ofTrial(List<Trial.Part> parts) {
        pooled(
                parts,
                part -> Math.log(
                        (part.artefacts().misfit() + TINY) / part.artefacts().noise()));
        pooled(parts, part -> Math.log1p(200 * part.artefacts().clipped()));
        pooled(parts, part -> part.artefacts().ringing());
        pooled(parts, part -> Math.log(distance(part.plain(), part.result()) / distance(part.plain(), part.input())));
        pooled(
                parts,
                part -> Math.log(distance(part.result(), part.input())
                        / (Planes.deviation(part.input().plane(0)) + TINY)));
        pooled(parts, part -> Math.log(gradient(part.result()) / gradient(part.input())));
        pooled(parts, part -> Math.log(sparsity(part.result()) / sparsity(part.input())));
        add(mean(parts, part -> Math.log(part.artefacts().misfit() + TINY)));
        add(mean(parts, part -> Math.log(distance(part.result(), part.input()))));
        add(mean(parts, part -> Math.log(gradient(part.plain()) / gradient(part.result()))));
        add(mean(parts, part -> Math.log(sparsity(part.plain()) / sparsity(part.input()))));
        MapSummary after = MapSummary.of(parts.stream().map(Trial.Part::result).toList(), Workers.of(1));
        add(Math.log(after.spread(0.5)), after.chance(Look.SHARP), after.chance(Look.SHAKE), after.certainty());
    }

    /** The parts' mean, and how far the highest lies above it. */
    private void pooled(List<Trial.Part> parts, ToDoubleFunction<Trial.Part> measure) {
        DoubleSummaryStatistics values = parts.stream().mapToDouble(measure).summaryStatistics();
        add(values.getAverage(), values.getMax() - values.getAverage());
    }

    private static double mean(List<Trial.Part> parts, ToDoubleFunction<Trial.Part> measure) {
        return parts.stream().mapToDouble(measure).average().orElseThrow();
    }

    /** The root mean square. */
    private static double distance(Picture first, Picture second) {
        return Math.sqrt(Quality.squaredError(first, second, 0) / (first.width() * first.height())) + TINY;
    }

    /** The L1 norm of the gradient over its L2 norm. Blur raises it, and so do rings (Krishnan, Tay and Fergus, 2011). */
    private static double sparsity(Picture grey) {
        return gradient(grey) / (Planes.rmsGradient(grey) + TINY);
    }

    private static double gradient(Picture grey) {
        return Planes.meanGradient(grey) + TINY;
    }
}
