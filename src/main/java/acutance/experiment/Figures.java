package acutance.experiment;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.restore.Progress;
import acutance.solver.Phase;
import acutance.solver.SweepReport;
import acutance.solver.WolfeRule;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a run after one sweep. Sweep 0 is its start. A figure that is not known is NaN.
 *
 * @param error ‖x − x*‖ / ‖x*‖, where x* is the sharp original
 * @param distance V / min V − 1, where the minimum was found beforehand
 * @param wolfe the tests of this sweep, where they chose the next ω
 */
public record Figures(
        SweepReport report,
        double error,
        double psnr,
        double ssim,
        double distance,
        WolfeRule.@Nullable Verdict wolfe) {
    public static Figures of(Progress row) {
        return new Figures(row.report(), row.error().orElse(Double.NaN), Double.NaN, Double.NaN, Double.NaN, null);
    }

    /** Sweep 0, which has neither an ω nor a step. */
    public static SweepReport start(double objective, double residual) {
        return new SweepReport(0, Double.NaN, Phase.FIXED, objective, Double.NaN, residual, 0);
    }

    /** Of a picture that no solver has seen. */
    static Figures of(Picture picture, @Nullable Picture truth) {
        return of(new Progress(
                        start(Double.NaN, Double.NaN),
                        truth == null
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Quality.relativeError(picture, truth))))
                .withQuality(() -> picture, truth);
    }

    Figures withQuality(Supplier<Picture> picture, @Nullable Picture truth) {
        if (truth == null) {
            return this;
        }
        Picture x = picture.get();
        return new Figures(report, error, Quality.psnr(x, truth), Quality.ssim(x, truth), distance, wolfe);
    }

    public int sweep() {
        return report.sweep();
    }
}
