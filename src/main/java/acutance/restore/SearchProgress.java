package acutance.restore;

import acutance.blur.Kernel;
import acutance.solver.SweepReport;
import java.util.List;

/**
 * A shake's kernel as it forms.
 *
 * @param fraction about how much of the search is done, from 0 to 1
 * @param kernel the latest attempt, at the reduced size at which it is being sought
 * @param sweeps the APSOR sweeps of that attempt's kernel steps so far
 */
public record SearchProgress(double fraction, Kernel kernel, List<SweepReport> sweeps) {
    public SearchProgress {
        sweeps = List.copyOf(sweeps);
    }
}
