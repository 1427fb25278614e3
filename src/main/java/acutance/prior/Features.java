package acutance.prior;

import acutance.image.Picture;
import acutance.numeric.Planes;
import acutance.numeric.RowLoops;
import acutance.parallel.Workers;
import acutance.sweep.Fit;
import java.util.ArrayList;
import java.util.List;

/**
 * The learned prior's input: planes of the frame's size, and then numbers that hold for all of it. Each is scaled to about 1.
 *
 * <pre>
 *  0 to 2    x less its local mean      9         the misfit's local size
 *  3 to 5    d − x                      10        x's local mean
 *  6 to 8    the {@link Bands}          11 to 15  the {@link Conditions}
 * </pre>
 *
 * Grey fills all three channels.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Features(int width, int height, float[][] planes, float[] numbers) {
    static final int TOWARDS_DATA = 3;
    static final int BANDS = 6;
    static final int MISFIT = 9;
    static final int COUNT = 16;

    /** The value of plane {@link #MISFIT} where x explains the data exactly. */
    static final float NO_MISFIT = -2.4f;

    private static final int MEAN_REACH = 4;
    private static final int MISFIT_REACH = 8;

    /** The smaller w of the bands at a noise of 0.01, and the least noise that it follows. */
    private static final double BAND_WEIGHT = 1e-3;

    private static final double LEAST_BAND_NOISE = 0.4;

    /** In units. A lamp's trail that x does not explain gives many times more, which a network answers with speckle. */
    private static final float MOST_LOST = 8;

    /** The fit's data and misfit are overwritten. */
    public static Features of(Fit fit, Conditions told, Workers workers) {
        Picture shown = fit.x().mapPlanes(plane -> {
            float[] copy = plane.clone();
            RowLoops.limit(copy, 1);
            return copy;
        });
        int width = shown.width();
        float unit = told.unit();
        float scale = (float) told.scale();
        float[] grey = mean(shown);
        Bands bands = Bands.of(
                shown.withPlanes(grey),
                fit.misfit(),
                fit.kernels(),
                BAND_WEIGHT * Math.pow(Math.max(LEAST_BAND_NOISE, told.noise()), 2),
                workers);
        List<Runnable> steps = new ArrayList<>();
        for (int c = 0; c < shown.channels(); c++) {
            float[] x = shown.plane(c);
            float[] data = fit.data().plane(c);
            steps.add(() -> {
                RowLoops.subtract(data, x, data);
                RowLoops.scale(data, 0.5f / unit);
                RowLoops.subtract(x, Planes.boxMean(x, width, MEAN_REACH), x);
                RowLoops.scale(x, 0.5f / unit);
            });
        }
        steps.add(() -> localSize(fit.misfit(), width, 0.01f * scale * (float) Math.max(0.2, told.noise())));
        steps.add(() -> {
            float[] level = Planes.boxMean(grey, width, MEAN_REACH);
            for (int i = 0; i < grey.length; i++) {
                grey[i] = 3 * Math.min(1, level[i] / scale) - 1.5f;
            }
            RowLoops.scale(bands.narrowStop(), 2 / unit);
            RowLoops.scale(bands.wideStop(), 1 / unit);
            RowLoops.scale(bands.lost(), 1 / unit);
            RowLoops.bound(bands.lost(), MOST_LOST);
        });
        workers.forEach(steps.size(), step -> steps.get(step).run());
        int last = shown.channels() - 1;
        float[][] planes = {
            shown.plane(0), shown.plane(last / 2), shown.plane(last),
            fit.data().plane(0), fit.data().plane(last / 2), fit.data().plane(last),
            bands.narrowStop(), bands.wideStop(), bands.lost(),
            fit.misfit(), grey
        };
        float[] numbers = {
            (float) Math.log(Math.max(0.1, told.noise())),
            (float) Math.log1p(4 * told.compression()),
            told.linear() ? 1 : 0,
            told.measured() ? 1 : 0,
            (float) Math.log(Math.max(0.05, told.norm())) / 2
        };
        return new Features(width, shown.height(), planes, numbers);
    }

    private static float[] mean(Picture picture) {
        float[] mean = new float[picture.width() * picture.height()];
        for (int c = 0; c < picture.channels(); c++) {
            float[] plane = picture.plane(c);
            for (int i = 0; i < mean.length; i++) {
                mean[i] += plane[i];
            }
        }
        RowLoops.scale(mean, 1f / picture.channels());
        return mean;
    }

    /** In place: the fourth root of the local mean square, less what it usually is. That is nearly a logarithm, and much quicker. */
    private static void localSize(float[] misfit, int width, float noise) {
        RowLoops.scale(misfit, 1 / noise);
        RowLoops.multiply(misfit, misfit, misfit);
        RowLoops.limit(misfit, 100);
        float[] squares = Planes.boxMean(misfit, width, MISFIT_REACH);
        for (int i = 0; i < misfit.length; i++) {
            misfit[i] = 3 * (float) Math.sqrt((float) Math.sqrt(Math.max(0, squares[i]))) + NO_MISFIT;
        }
    }
}
