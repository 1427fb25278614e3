package acutance.experiment.study;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.experiment.Measure;
import acutance.experiment.chart.Numerals;
import acutance.image.Compression;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.model.Blur;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.model.NoiseModel;
import acutance.model.Overlays;
import acutance.model.SceneStatistics;
import acutance.model.WorkingForm;
import acutance.prior.Constants;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import acutance.prior.Schedules;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * All that decides a study's problem, but for its picture.
 *
 * @param solver its blur and its noise are put on the picture. Its method is not read, since each run brings its own
 * @param side the picture is brought to about this many pixels square
 * @param distance stop once V is within this share of its minimum. 0 leaves the stop to the sweeps and the tolerance
 */
public record StudySettings(RestoreSettings solver, int side, double distance) {
    /** Rounding in 32-bit sweeps leaves the minimum itself uncertain by a tenth of this. */
    public static final double LEAST_DISTANCE = 1e-4;

    public StudySettings {
        if (solver.psf() == null || solver.noise() == null) {
            throw new IllegalArgumentException(
                    "a study blurs the picture itself, so its blur and its noise cannot be automatic");
        }
        if (solver.sweeps() == null || solver.sweeps() == 0) {
            throw new IllegalArgumentException("a study needs a limit of one sweep or more");
        }
        if (side < 1 || !(distance == 0 || (distance >= LEAST_DISTANCE && distance < 1))) {
            throw new IllegalArgumentException(
                    "a study needs a side of 1 or more, and a distance of 0 or from 0.01% up to 100%");
        }
        // Only Tikhonov's quadratic has one minimum that stays put, and a tolerance takes the distance's place.
        distance = solver.prior() == Prior.SMOOTH && !(solver.tolerance() != null && solver.tolerance() > 0)
                ? distance
                : 0;
    }

    public StudySettings with(UnaryOperator<RestoreSettings.Builder> change) {
        return new StudySettings(change.apply(solver.toBuilder()).build(), side, distance);
    }

    public Psf blur() {
        return Objects.requireNonNull(solver.psf());
    }

    public double noise() {
        return Objects.requireNonNull(solver.noise());
    }

    public int sweeps() {
        return Objects.requireNonNull(solver.sweeps());
    }

    public double tolerance() {
        return Objects.requireNonNullElse(solver.tolerance(), 0.0);
    }

    public Boundary boundary() {
        return Objects.requireNonNullElse(solver.boundary(), Boundary.REPLICATE);
    }

    /** Whether the runs race to the minimum. */
    public boolean isRace() {
        return distance > 0;
    }

    /** The weights that a restoration would give a usual photograph with this blur and noise. */
    private PriorParameters weights() {
        Region frame = new Region(0, 0, side, side);
        ImagingModel usual = new ImagingModel(
                Blur.of(blur(), null, frame),
                new WorkingForm(true, Encoding.STORED, ToneCurve.LINEAR),
                new NoiseModel(noise(), null),
                SceneStatistics.usual(1),
                Compression.NONE,
                Overlays.none(frame),
                false);
        return new PriorParameters(Constants.FITTED, usual, solver.strength());
    }

    Schedule schedule() {
        return switch (solver.prior()) {
            case NONE -> new Schedules(weights()).none();
            case SMOOTH -> new Schedules(weights()).smooth();
            case EDGES -> new Schedules(weights()).edges();
            case PATCHES -> new Schedules(weights()).patches();
        };
    }

    /** V, written out. */
    public String objective() {
        return "½‖Cx − d‖²"
                + switch (solver.prior()) {
                    case NONE -> "";
                    case SMOOTH -> " + ½λ‖Dx‖²";
                    case EDGES -> " + ½‖WDx‖²";
                    case PATCHES -> " + ½m‖x − z‖²";
                };
    }

    /** What the letters of the regularisation stand for. */
    public String regularisation() {
        return switch (solver.prior()) {
            case NONE -> "no regularisation";
            case SMOOTH ->
                "D takes differences of neighbours, and λ = "
                        + Numerals.brief(weights().smooth(), 3);
            case EDGES ->
                "D takes differences of neighbours, and the weights W are drawn from x before each sweep, at strength "
                        + strength();
            case PATCHES -> "z is x denoised, and its weight m grows, at strength " + strength();
        };
    }

    private String strength() {
        return Numerals.brief(solver.strength(), 3);
    }

    /** When a run ends. */
    public String stopping() {
        return (isRace()
                        ? "to " + Numerals.brief(100 * distance, 3) + "% of the minimum, in at most "
                        : tolerance() > 0 ? "to a step of " + Numerals.brief(tolerance(), 3) + ", in at most " : "")
                + sweeps()
                + (sweeps() == 1 ? " sweep" : " sweeps");
    }

    /** The columns of a table of runs. */
    public List<Measure> measures() {
        return List.of(
                Measure.SWEEPS,
                isRace() ? Measure.DISTANCE : Measure.ERROR,
                Measure.OBJECTIVE,
                Measure.RESIDUAL,
                Measure.PSNR,
                Measure.SSIM);
    }
}
