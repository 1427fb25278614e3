package acutance.identify;

import java.util.stream.IntStream;
import acutance.engine.ResultView;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.model.ImagingModel;
import acutance.parallel.Workers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What came of a restoration, as far as can be told without the original. All of it is from the leading channel, in stored values.
 *
 * @param misfit the root mean square of d − Cx
 * @param noise the level that was assumed. With the right blur the misfit is 0.3 to 0.6 of it
 * @param clipped the share of pixels that were driven to black or white from far away
 * @param ringing how much more {@link Ringing} the result has than the input
 *
 */
public record Artefacts(double misfit, double noise, double clipped, double ringing) {
    /** The part that is judged is at most this wide. */
    public static final int SIDE = 288;

    /** Each fault has a severity, which is 1 where it begins to show. */
    public enum Fault {
        RINGING("rings"),
        CLIPPING("has black or white patches"),
        MISFIT("does not match the picture");

        /** Follows "the result". */
        public final String words;

        Fault(String words) {
            this.words = words;
        }
    }

    private static final double MOST_RINGING = 0.15;
    private static final double MOST_CLIPPED = 0.045;

    /** Times the noise. */
    private static final double WRECKED_MISFIT = 3;

/** Beyond the grain. With a poor kernel and lamps, a result that is worth having reaches two thirds of it. */
private static final double MOST_UNEXPLAINED = 0.05;

    /** A misfit counts for no more than this, and none under the second is seen. */
    private static final float LARGEST_MISFIT = 0.06f;

    private static final double LEAST_NOISE = 0.004;

    /** Brighter data may be burnt out. */
    private static final float BRIGHTEST = 0.9f;

    public static Artefacts of(ResultView view, Region part, ImagingModel model, Workers workers) {
        int channel = model.scene().leadingChannel();
        Picture before = view.input(part, 1);
        Picture after = view.picture(part, 1, 1);
        return new Samples(view, part, 1, model).artefacts(Ringing.of(after.withPlanes(after.plane(channel)), workers)
                        - Ringing.of(before.withPlanes(before.plane(channel)), workers));
    }

    /**
     * Whether a finished picture, as a whole, fails to explain its input in some channel. It may miss by a good deal, since the learned
     * prior gives up some fit for calm, unless it was also driven to black and white.
     */
    public static boolean isWreck(ResultView view, ImagingModel model) {
        Region all = view.bounds();
        int stride = 1 + (int) Math.sqrt((double) all.width() * all.height()) / SIDE;
        Samples samples = new Samples(view, all, stride, model);
        Artefacts leading = samples.artefacts(0);
        double misfit = IntStream.range(0, samples.input.channels()).mapToDouble(c -> samples.misfit(c, 1)).max().orElseThrow();
        // The model's noise would not do: it is all that the blur could not have passed, so a wrong blur excuses itself.
        double grain = PixelTraces.grain(view.input(all.around(all, SIDE, SIDE), 1));
        if (Boolean.getBoolean("say")) System.err.printf("  WHOLE misfit %.4f grain %.4f ratio %.2f clip %.2f mis %.2f%n", misfit, grain, misfit/(grain+0.01), leading.severity(Fault.CLIPPING), leading.severity(Fault.MISFIT));
        return (leading.severity(Fault.CLIPPING) > 1 && leading.severity(Fault.MISFIT) > WRECKED_MISFIT) || misfit > MOST_UNEXPLAINED + grain;
    }

    private record Samples(Picture input, Picture result, Picture residual, ImagingModel model) {
        Samples(ResultView view, Region part, int stride, ImagingModel model) {
            this(view.input(part, stride), view.picture(part, stride, 1), view.residual(part, stride), model);
        }

        Artefacts artefacts(double ringing) {
            int channel = model.scene().leadingChannel();
            return new Artefacts(misfit(channel, LARGEST_MISFIT), Math.max(LEAST_NOISE, model.noise().sigma()),
                // Print really is black and white.
                model.scene().isPage() ? 0 : clipped(channel), ringing);
        }

        /** @param largest no error counts for more */
        double misfit(int channel, float largest) {
            ToneCurve curve = model.form().curve();
            float[] before = input.plane(channel);
            double squares = 0;
            double count = 1e-9;
            for (int i = 0; i < before.length; i++) {
                if (before[i] < BRIGHTEST) {
                    float error = residual.plane(channel)[i];
                    error = model.form().isLight() ? before[i] - curve.toStored(Math.max(0, curve.toLight(before[i]) - error)) : error;
                    squares += Math.min(error * error, largest * largest);
                    count++;
                }
            }
            return Math.sqrt(squares / count);
        }

        private double clipped(int channel) {
            float[] before = input.plane(channel);
            float[] after = result.plane(channel);
            return (double) IntStream.range(0, before.length)
                .filter(i -> (after[i] < 0.01f && before[i] > 0.1f && before[i] < BRIGHTEST) || (after[i] > 0.99f && before[i] < 0.8f)).count() / before.length;
        }
    }

    public double severity(Fault fault) {
        return switch (fault) {
            case RINGING -> ringing / MOST_RINGING;
            case CLIPPING -> clipped / MOST_CLIPPED;
            case MISFIT -> misfit / noise;
        };
    }

    public Fault worst() {
        return Collections.max(List.of(Fault.values()), Comparator.comparingDouble(this::severity));
    }

    /** That of the worst fault. */
    public double severity() {
        return severity(worst());
    }
}
