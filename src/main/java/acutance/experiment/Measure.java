package acutance.experiment;

import acutance.experiment.chart.Axis;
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
    ERROR("Error"),
    PSNR("PSNR, dB"),
    SSIM("SSIM");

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
    public double of(Outcome run) {
        return switch (this) {
            case SWEEPS -> run.sweeps();
            case SECONDS -> run.last(row -> row.report().seconds());
            case RESIDUAL -> run.last(row -> row.report().residual());
            case OBJECTIVE -> run.last(row -> row.report().objective());
            case STEP -> run.last(row -> row.report().step());
            case ERROR -> run.last(row -> row.error().orElse(Double.NaN));
            case PSNR -> run.psnr();
            case SSIM -> run.ssim();
        };
    }

    /** Rounded for people to read. */
    public String text(Outcome run) {
        double value = of(run);
        if (!Double.isFinite(value)) {
            return "–";
        }
        return switch (this) {
            case SECONDS, PSNR -> String.format(Locale.ROOT, "%.2f", value);
            case SSIM -> String.format(Locale.ROOT, "%.4f", value);
            case SWEEPS -> Integer.toString(run.sweeps());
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
     * Whether to mark a run as the best. Runs that read the same share the mark, and if all do, none has it. Sweeps and
     * seconds are won only by a run that converged.
     */
    public boolean marks(Outcome run, List<Outcome> runs) {
        List<Outcome> rivals = runs.stream()
                .filter(rival -> Double.isFinite(of(rival)))
                .filter(rival -> (this != SWEEPS && this != SECONDS) || rival.stop() == Stop.CONVERGED)
                .toList();
        if (rivals.isEmpty()) {
            return false;
        }
        String best = text(best(rivals));
        return rivals.contains(run)
                && text(run).equals(best)
                && !runs.stream().allMatch(rival -> text(rival).equals(best));
    }

    Axis axis() {
        return this == SECONDS || this == PSNR || this == SSIM ? Axis.linear(label) : Axis.log(label);
    }
}
