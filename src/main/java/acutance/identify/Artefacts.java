package acutance.identify;

import acutance.engine.ResultView;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.model.ImagingModel;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What came of a restoration, as far as can be told without the original. All of it is from the leading channel, in stored values.
 *
 * @param misfit the root mean square of d − Cx
 * @param noise the level that was assumed. With the right blur the misfit is 0.3 to 0.6 of it
 * @param contrast the input's standard deviation
 * @param clipped the share of pixels that were driven to black or white from far away
 * @param ringing how much more {@link Ringing} the result has than the input
 */
public record Artefacts(double misfit, double noise, double contrast, double clipped, double ringing) {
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

    /** A good result may miss this share of the contrast, however little noise there is: the learned prior gives up some fit for calm. */
    private static final double TOLERATED_SHARE = 0.06;

    /** As a severity. */
    private static final double WRECKED_MISFIT = 2;

    /** As a share of the contrast: half of the input's variance is then unexplained. */
    private static final double LOST = Math.sqrt(0.5);

    /** A pixel's misfit counts for no more than this, or three times the noise. None under the second is seen. */
    private static final double LARGEST_MISFIT = 0.06;

    private static final double LEAST_NOISE = 0.004;

    /** Brighter data may be burnt out. */
    private static final float BRIGHTEST = 0.9f;

    public static Artefacts of(ResultView view, Region part, ImagingModel model, Workers workers) {
        int channel = model.scene().leadingChannel();
        Picture before = view.input(part, 1);
        Picture after = view.picture(part, 1, 1);
        return of(
                view,
                part,
                1,
                model,
                Ringing.of(after.withPlanes(after.plane(channel)), workers)
                        - Ringing.of(before.withPlanes(before.plane(channel)), workers));
    }

    /**
     * Whether a finished picture, as a whole, was driven to black and white without explaining its input. Either alone may be right: a
     * code really is black and white, and a poor kernel can still help. Or whether most of the input is missing from it.
     */
    public static boolean isWreck(ResultView view, ImagingModel model) {
        Region all = view.bounds();
        int stride = 1 + (int) Math.sqrt((double) all.width() * all.height()) / SIDE;
        Artefacts whole = of(view, all, stride, model, 0);
        return (whole.severity(Fault.CLIPPING) > 1 && whole.severity(Fault.MISFIT) > WRECKED_MISFIT)
                || (!model.isPoisson()
                        && plainMisfit(view, stride, model) > Math.max(3 * whole.noise, LOST * whole.contrast));
    }

    /**
     * With every pixel counted in full. Unless the noise is Poisson, the solve passes over data that the blur cannot explain, so a wrong
     * kernel can put out all the lamps and fit the rest.
     */
    private static double plainMisfit(ResultView view, int stride, ImagingModel model) {
        int channel = model.scene().leadingChannel();
        float[] input = view.input(view.bounds(), stride).plane(channel);
        float[] residual = view.residual(view.bounds(), stride).plane(channel);
        double squares = 0;
        for (int i = 0; i < input.length; i++) {
            float error = inStoredValues(input[i], residual[i], model);
            squares += input[i] < BRIGHTEST || error > 0 ? error * error : 0;
        }
        return Math.sqrt(squares / input.length);
    }

    private static float inStoredValues(float datum, float residual, ImagingModel model) {
        ToneCurve curve = model.form().curve();
        return model.form().isLight() ? datum - curve.toStored(Math.max(0, curve.toLight(datum) - residual)) : residual;
    }

    private static Artefacts of(ResultView view, Region part, int stride, ImagingModel model, double ringing) {
        int channel = model.scene().leadingChannel();
        Picture input = view.input(part, stride);
        Picture result = view.picture(part, stride, 1);
        Picture residual = view.residual(part, stride);
        float[] before = input.plane(channel);
        float[] after = result.plane(channel);
        double noise = Math.max(LEAST_NOISE, model.noise().sigma());
        double largest = Math.max(LARGEST_MISFIT, 3 * noise);
        double squares = 0;
        double clipped = 0;
        double count = 1e-9;
        for (int i = 0; i < before.length; i++) {
            if (before[i] < BRIGHTEST) {
                float error = inStoredValues(before[i], residual.plane(channel)[i], model);
                squares += Math.min(error * error, largest * largest);
                clipped += (after[i] < 0.01f && before[i] > 0.1f) || (after[i] > 0.99f && before[i] < 0.8f) ? 1 : 0;
                count++;
            }
        }
        return new Artefacts(
                Math.sqrt(squares / count),
                noise,
                Planes.deviation(before),
                // Print really is black and white.
                model.scene().isPage() ? 0 : clipped / before.length,
                ringing);
    }

    public double severity(Fault fault) {
        return switch (fault) {
            case RINGING -> ringing / MOST_RINGING;
            case CLIPPING -> clipped / MOST_CLIPPED;
            case MISFIT -> misfit / Math.max(noise, TOLERATED_SHARE * contrast);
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
