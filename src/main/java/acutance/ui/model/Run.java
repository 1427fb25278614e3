package acutance.ui.model;

import acutance.image.Region;
import acutance.restore.Progress;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.solver.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One solve of the open picture, or of a part of it, as the window's thread knows it. */
public final class Run {
    /** Seconds of solving that are not worth a question. */
    private static final double MOMENT = 2;

    private final Document document;
    private final RestoreSettings settings;
    private final Region region;
    private final int reduction;
    private final List<Progress> history = new ArrayList<>();
    private @Nullable Restoration restoration;
    private volatile @Nullable Stop stop;
    private double seconds;
    private double fraction;
    private boolean kept;
    private boolean requested;
    private boolean provisional;
    private volatile boolean cancelled;

    /** @param reduction above 1 for an overview, which is solved so many times smaller */
    Run(Document document, RestoreSettings settings, Region region, int reduction) {
        this.reduction = reduction;
        this.document = document;
        this.settings = settings;
        this.region = region;
    }

    /** An overview with a blur that the search may yet replace. */
    static Run provisional(Document document, RestoreSettings settings, int reduction) {
        Run run = new Run(document, settings, document.picture().bounds(), reduction);
        run.provisional = true;
        return run;
    }

    public boolean isProvisional() {
        return provisional;
    }

    public Document document() {
        return document;
    }

    public RestoreSettings settings() {
        return settings;
    }

    public Region region() {
        return region;
    }

    /** False for a preview. */
    public boolean isWhole() {
        return reduction == 1 && region.equals(document.picture().bounds());
    }

    /** Whether it shows a part as these settings restore it, at least so finely. */
    boolean shows(RestoreSettings other, Region part, int mostReduction) {
        return !provisional && settings.solvesSameAs(other) && region.contains(part) && reduction <= mostReduction;
    }

    public int reduction() {
        return reduction;
    }

    /** A run that is shown, or is the result, always has one. */
    public Restoration restoration() {
        return Objects.requireNonNull(restoration, "the run has not started");
    }

    public List<Progress> history() {
        return Collections.unmodifiableList(history);
    }

    /** Null while it runs. */
    public @Nullable Stop stop() {
        return stop;
    }

    /** Whether its pixels may yet change. Any thread may ask. */
    public boolean isChanging() {
        return stop == null && !cancelled;
    }

    /** By the clock, from the first sweep to the last that has been reported. */
    public double seconds() {
        return seconds;
    }

    /** The share done, from 0 to 1; empty until a sweep has been reported. */
    public OptionalDouble fraction() {
        if (history.isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(stop != null ? 1 : fraction);
    }

    /** At the pace so far. */
    public OptionalDouble secondsLeft() {
        OptionalDouble done = fraction();
        return done.isEmpty() ? done : OptionalDouble.of(seconds * (1 / done.getAsDouble() - 1));
    }

    /** The user has this result elsewhere, so dropping it needs no question. */
    public void markKept() {
        kept = true;
    }

    boolean isWorthKeeping() {
        return !kept && (seconds >= MOMENT || isLong());
    }

    /** The user asked for it, so it is more than a preview that happens to be whole. */
    void markRequested() {
        requested = true;
    }

    /** Whether it was asked for and has taken, or is going to take, more than a moment. */
    boolean isLong() {
        return requested && !cancelled && seconds + secondsLeft().orElse(0) >= MOMENT;
    }

    /** Whether its picture may take the place of the input, or of an earlier result. */
    boolean isPresentable() {
        return restoration != null && (stop != null || restoration.isPresentable());
    }

    boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    void advance(Restoration source, List<Progress> sweeps, double elapsed, @Nullable Stop ending) {
        restoration = source;
        history.addAll(sweeps);
        seconds = elapsed;
        fraction = source.fraction();
        stop = ending;
    }
}
