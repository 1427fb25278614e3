package acutance.ui.study;

import acutance.experiment.Figures;
import acutance.experiment.Measure;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.chart.Numerals;
import acutance.solver.Stop;
import acutance.solver.WolfeRule;
import acutance.ui.controls.Controls;
import java.util.List;
import java.util.Optional;

/** What has just happened, in a sentence. */
final class Commentary {
    private Commentary() {}

    static String of(StudyModel model) {
        List<Outcome> runs = model.outcomes();
        if (!model.isCurrent()) {
            return !model.isSolving()
                    ? "Stopped. Run it again" + Controls.keys("Shortcut+Enter") + "."
                    : model.settings().isRace() ? "Finding the minimum…" : "Blurring the picture…";
        }
        if (model.page() == Page.SCAN) {
            int all = OmegaScan.CHOICES.size();
            return runs.size() == all
                    ? "Scan finished: " + model.settings().stopping() + "."
                    : model.isSolving()
                            ? "Run " + (runs.size() + 1) + " of " + all + "…"
                            : "Stopped after " + runs.size() + " of " + all + " runs.";
        }
        Outcome run = runs.get(model.selected());
        int sweep = Math.min(model.sweep(), run.sweeps());
        return run.choice().label() + ", sweep " + sweep + ": " + event(run, sweep);
    }

    private static String event(Outcome run, int sweep) {
        if (sweep == 0) {
            return "the start.";
        }
        Figures row = run.history().get(sweep);
        if (run.leastError().equals(Optional.of(row))) {
            return "the least true error, at " + Measure.PSNR.text(row) + " dB. From here on it fits the noise.";
        }
        if (sweep == run.sweeps()) {
            return run.stop() == Stop.CONVERGED
                    ? "converged."
                    : run.stop() == Stop.SWEEP_LIMIT ? "the last that is allowed." : "the last so far.";
        }
        double omega = row.report().omega();
        double next = run.history().get(sweep + 1).report().omega();
        WolfeRule.Verdict verdict = row.wolfe();
        if (verdict == null) {
            return "the objective is " + Measure.OBJECTIVE.text(row) + ", and ω stays at " + Numerals.brief(omega, 3)
                    + ".";
        }
        String test =
                switch (verdict) {
                    case ARMIJO_FAILS -> "the Armijo test fails: V fell too little for so long a step";
                    case BOTH_HOLD -> "both Wolfe tests hold";
                    case CURVATURE_FAILS -> "the curvature test fails: V is still falling steeply";
                };
        return test + ". ω goes from " + Numerals.brief(omega, 3) + " to " + Numerals.brief(next, 3) + ".";
    }
}
