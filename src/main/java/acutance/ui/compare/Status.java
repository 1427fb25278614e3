package acutance.ui.compare;

import acutance.blur.PsfKind;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.restore.Plan;
import acutance.settings.ValueText;
import acutance.solver.Stop;
import java.util.IntSummaryStatistics;
import java.util.Locale;

/** The line in the status bar. */
final class Status {
    private Status() {}

    static String of(CompareModel model) {
        Round running = model.running();
        Round round = running == null ? model.round(model.page()) : running;
        if (round == null) {
            return "Press Start. The runs use the blur and the settings chosen in Restore.";
        }
        Plan plan = round.plan();
        if (plan == null) {
            return "Measuring the picture…";
        }
        if (!round.isRunning() && model.isOutdated(round)) {
            return "The settings have changed since these runs. Press Start to run them again.";
        }
        String blur = !PsfKind.of(plan.psf()).hasFormula()
                ? PsfKind.of(plan.psf()).title().toLowerCase(Locale.ROOT).replace("psf", "PSF")
                : plan.psf().spec().replace(":", " ").replace(",", ", ");
        return (round.kind == Round.Kind.SCAN ? scan(round) : comparison(round)) + " · " + blur
                + (plan.linear() ? " in linear light" : "") + " · prior: " + ValueText.word(round.settings.prior())
                + " · " + ValueText.word(round.settings.order()) + " order";
    }

    private static String scan(Round round) {
        int done = round.outcomes().size();
        int all = OmegaScan.CHOICES.size();
        if (done == all) {
            IntSummaryStatistics sweeps =
                    round.outcomes().stream().mapToInt(Outcome::sweeps).summaryStatistics();
            return "Scan finished"
                    + (sweeps.getMin() == sweeps.getMax() ? ", " + sweeps.getMax() + " sweeps a run" : "");
        }
        return round.isRunning()
                ? "Run " + (done + 1) + " of " + all + ": "
                        + OmegaScan.CHOICES.get(done).label()
                : "Stopped after " + done + " of " + all + " runs";
    }

    private static String comparison(Round round) {
        if (round.isRunning()) {
            return (round.gate.isPaused() ? "Paused at sweep " : "Sweep ") + round.sweeps();
        }
        long converged = round.outcomes().stream()
                .map(Outcome::stop)
                .filter(stop -> stop == Stop.CONVERGED)
                .count();
        return (round.wasStopped() ? "Stopped" : "Finished") + " at sweep " + round.sweeps()
                + (converged == 0
                        ? ""
                        : "; " + converged + " of " + round.outcomes().size() + " converged");
    }
}
