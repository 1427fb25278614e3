package acutance.experiment;

import acutance.image.Picture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run, with its figures and its picture at every sweep. Pictures are kept while there is room. Any other is made again
 * when it is asked for, which gives the same picture since the sweeps repeat. One thread advances it, and any may read.
 */
final class Recording {
    private final TestProblem problem;
    private final OmegaChoice choice;
    private final Iteration live;
    private final long mostKept;
    private final List<Figures> history = new ArrayList<>();
    private final List<Picture> kept = new ArrayList<>();

    /** Guards the second iteration, so that going back never holds the first one up. */
    private final Object replaying = new Object();

    private @Nullable Iteration replay;
    private int replayed;

    /** @param room for pictures, in bytes */
    Recording(TestProblem problem, OmegaChoice choice, long room) {
        this.problem = problem;
        this.choice = choice;
        Picture input = problem.input();
        mostKept = room / ((long) Float.BYTES * input.channels() * input.width() * input.height());
        live = problem.start(choice);
        record(live.start());
    }

    /** Whether it goes on. */
    synchronized boolean advance() {
        live.sweep().ifPresent(this::record);
        return live.stop().isEmpty();
    }

    private void record(Figures figures) {
        if (kept.size() < mostKept) {
            kept.add(live.picture());
        }
        history.add(figures.withQuality(() -> picture(figures.sweep()), problem.truth()));
    }

    synchronized Figures start() {
        return history.get(0);
    }

    synchronized Outcome outcome(int colour, Figures input) {
        return new Outcome(choice, colour, history, live.stop().orElse(null), input);
    }

    /** After that sweep, or after the last one so far. */
    Picture picture(int sweep) {
        synchronized (this) {
            if (sweep < kept.size()) {
                return kept.get(sweep);
            }
            if (sweep >= history.size() - 1) {
                return live.picture();
            }
        }
        synchronized (replaying) {
            if (replay == null || replayed > sweep) {
                replay = problem.start(choice);
                replayed = 0;
            }
            for (; replayed < sweep; replayed++) {
                replay.sweep();
            }
            return replay.picture();
        }
    }
}
