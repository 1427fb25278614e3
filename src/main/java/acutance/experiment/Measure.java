package acutance.experiment;

import acutance.experiment.chart.ChartAxis;
import acutance.experiment.chart.Numerals;
import acutance.solver.Stop;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** One figure of a run, as of its last sweep. */
public enum Measure {
    SWEEPS("Sweeps"),
    SECONDS("Seconds"),
    RESIDUAL("Residual"),
    OBJECTIVE("Objective"),
    STEP("Step"),
    ERROR("True error"),
    PSNR("PSNR, dB"),
    SSIM("SSIM"),
    DISTANCE("Above min V");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    /** The columns of a comparison's table. */
    public static List<Measure> tabled(boolean withTruth) {
        return withTruth
                ? List.of(SWEEPS, SECONDS, RESIDUAL, OBJECTIVE, PSNR, SSIM)
                : List.of(SWEEPS, SECONDS, RESIDUAL, OBJECTIVE);
    }

    public String label() {
        return label;
    }

    /** NaN where it is not known. */
    public double of(Figures row) {
        return switch (this) {
            case SWEEPS -> row.sweep();
            case SECONDS -> row.report().seconds();
            case RESIDUAL -> row.report().residual();
            case OBJECTIVE -> row.report().objective();
            case STEP -> row.report().step();
            case ERROR -> row.error();
            case PSNR -> row.psnr();
            case SSIM -> row.ssim();
            case DISTANCE -> row.distance();
        };
    }

    public double of(Outcome run) {
        return of(run.last());
    }

    public String text(Outcome run) {
        return text(run.last());
    }

    /** Rounded for people to read. */
    public String text(Figures row) {
        double value = of(row);
        if (!Double.isFinite(value)) {
            return "–";
        }
        return switch (this) {
            case SECONDS, PSNR -> String.format(Locale.ROOT, "%.2f", value);
            case SSIM -> String.format(Locale.ROOT, "%.4f", value);
            case SWEEPS -> Integer.toString(row.sweep());
            case DISTANCE -> Numerals.brief(100 * value, 3) + "%";
            case STEP, ERROR -> Numerals.brief(value, 4);
            case RESIDUAL, OBJECTIVE -> String.format(Locale.ROOT, "%.5g", value);
        };
    }

    /** The run that did best by this measure, the first of equals. */
    public Outcome best(List<Outcome> runs) {
        ToDoubleFunction<Outcome> cost = run -> this == PSNR || this == SSIM ? -of(run) : of(run);
        return runs.stream().min(Comparator.comparingDouble(cost)).orElseThrow();
    }

    /**
     * Whether to mark a run as the best. Runs that read the same share the mark, and if all do, none has it. A run that is worse
     * than its input never does. A race to the minimum is won by sweeps alone, since all end at the same picture. Any other
     * stop may come early for a slow run, so there sweeps and seconds win nothing.
     */
    public boolean marks(Outcome run, List<Outcome> runs) {
        if (run.isRace() ? this != SWEEPS : this == SWEEPS || this == SECONDS) {
            return false;
        }
        List<Outcome> rivals = runs.stream()
                .filter(rival -> Double.isFinite(of(rival)))
                .filter(rival -> !rival.isRace() || rival.stop() == Stop.CONVERGED)
                .toList();
        if (rivals.isEmpty()) {
            return false;
        }
        String best = text(best(rivals));
        return rivals.contains(run)
                && !run.isWorseThanInput()
                && text(run).equals(best)
                && !runs.stream().allMatch(rival -> text(rival).equals(best));
    }

    /** Whether it tells how near a picture is to the original, so that the input's own is worth drawing beside it. */
    boolean isQuality() {
        return this == ERROR || this == PSNR || this == SSIM;
    }

    ChartAxis axis() {
        return this == SECONDS || this == PSNR || this == SSIM ? ChartAxis.linear(label) : ChartAxis.log(label);
    }
}
