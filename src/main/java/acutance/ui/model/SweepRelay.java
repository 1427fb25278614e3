package acutance.ui.model;

import acutance.restore.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/** Passes sweeps on in batches: soon at first, then seldom enough that redrawing costs the solve little. */
final class SweepRelay implements Consumer<Progress> {
    private static final double FIRST_INTERVAL = 0.04;
    private static final double LONGEST_INTERVAL = 0.3;

    private final ObjDoubleConsumer<List<Progress>> receiver;
    private final long began = System.nanoTime();
    private List<Progress> unsent = new ArrayList<>();
    private double lastSent;

    /** The receiver gets the new sweeps, and the seconds since the first began. */
    SweepRelay(ObjDoubleConsumer<List<Progress>> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void accept(Progress sweep) {
        unsent.add(sweep);
        double now = seconds();
        if (now - lastSent >= Math.min(LONGEST_INTERVAL, FIRST_INTERVAL + lastSent / 4)) {
            lastSent = now;
            receiver.accept(unsent, now);
            unsent = new ArrayList<>();
        }
    }

    List<Progress> unsent() {
        return unsent;
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
