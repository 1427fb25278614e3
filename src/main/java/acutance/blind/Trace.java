package acutance.blind;

import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.List;

/** The sweeps of one {@link CoarseToFine}'s kernel steps, numbered and timed as one run. */
final class Trace {
    private final List<SweepReport> sweeps;

    Trace(List<SweepReport> earlier) {
        sweeps = new ArrayList<>(earlier);
    }

    void add(List<SweepReport> step) {
        double before = sweeps.isEmpty() ? 0 : sweeps.get(sweeps.size() - 1).seconds();
        for (SweepReport sweep : step) {
            sweeps.add(new SweepReport(
                    sweeps.size() + 1,
                    sweep.omega(),
                    sweep.phase(),
                    sweep.objective(),
                    sweep.step(),
                    sweep.residual(),
                    before + sweep.seconds()));
        }
    }

    List<SweepReport> sweeps() {
        return List.copyOf(sweeps);
    }
}
