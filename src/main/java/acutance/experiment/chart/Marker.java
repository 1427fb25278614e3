package acutance.experiment.chart;

import acutance.solver.Phase;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.List;

/** A labelled upright line at {@code x}, in a {@link Palette} colour. */
public record Marker(String label, int colour, double x) {
    /** Marks where a solve froze ω, and where its shifted start ended. */
    public static List<Marker> ofPhases(List<SweepReport> history, int colour) {
        List<Marker> markers = new ArrayList<>();
        for (int i = 1; i < history.size(); i++) {
            SweepReport before = history.get(i - 1);
            SweepReport after = history.get(i);
            if (before.phase() == Phase.SHIFTED && after.phase() != Phase.SHIFTED) {
                markers.add(new Marker("shift ends", colour, before.sweep()));
            } else if (before.phase() != Phase.FROZEN && after.phase() == Phase.FROZEN) {
                markers.add(new Marker("ω frozen", colour, after.sweep()));
            }
        }
        return markers;
    }
}
