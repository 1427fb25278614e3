package acutance.ui.compare;

import acutance.experiment.OmegaChoice;
import acutance.experiment.Outcome;
import acutance.image.Region;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.ui.compare.Round.Kind;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * The state of the Compare mode. It belongs to the window's thread. One round runs at a time; the last comparison and
 * the last scan are kept until the picture or the region changes.
 */
final class CompareModel {
    /** A picture of more pixels than this is compared on a part, unless the user asks for all of it. */
    static final long LARGE_PICTURE = 1_000_000;

    private final Background solver;
    private final Notices notices;
    private final ObservableValue<@Nullable Document> document;
    private final ObservableValue<RestoreSettings> settings;
    private final ObservableValue<@Nullable Plan> latestPlan;
    private final Lineup lineup = new Lineup();
    private final Map<Kind, Round> rounds = new EnumMap<>(Kind.class);
    private final List<Runnable> listeners = new ArrayList<>();
    private Kind page = Kind.COMPARISON;
    private @Nullable Region region;
    private boolean regionChosen;

    /** The sweep of the comparison that is looked at, if it is not the latest. */
    private int lookedAt = Integer.MAX_VALUE;

    private boolean differences;

    CompareModel(
            Executor window,
            Notices notices,
            ObservableValue<@Nullable Document> document,
            ObservableValue<RestoreSettings> settings,
            ObservableValue<@Nullable Plan> latestPlan) {
        this.solver = new Background("compare", window);
        this.notices = notices;
        this.document = document;
        this.settings = settings;
        this.latestPlan = latestPlan;
        document.addListener((observable, old, now) -> {
            regionChosen = false;
            useRegion(null);
        });
        settings.addListener((observable, old, now) -> changed());
        lineup.choices().addListener((ListChangeListener<OmegaChoice>) change -> {
            drop(Kind.COMPARISON);
            changed();
        });
    }

    /** Calls the listener now, and whenever anything here changes, sweeps included. */
    void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    Lineup lineup() {
        return lineup;
    }

    @Nullable
    Document document() {
        return document.getValue();
    }

    boolean hasOriginal() {
        Document open = document();
        return open != null && open.original() != null;
    }

    Kind page() {
        return page;
    }

    void setPage(Kind value) {
        page = value;
        changed();
    }

    /** The part to solve; null for the whole picture. */
    @Nullable
    Region region() {
        return region;
    }

    /** The user's choice, which no suggestion overrides. */
    void chooseRegion(@Nullable Region value) {
        Document open = document();
        Region part = open != null && open.picture().bounds().equals(value) ? null : value;
        regionChosen = true;
        if (!Objects.equals(part, region)) {
            useRegion(part);
        }
    }

    /** Takes this part of a large picture, unless the user has chosen, or there are results to lose. */
    void suggestRegion(Region value) {
        Document open = document();
        if (open != null
                && (long) open.picture().width() * open.picture().height() > LARGE_PICTURE
                && !regionChosen
                && rounds.isEmpty()) {
            useRegion(value);
        }
    }

    @Nullable
    Round round(Kind kind) {
        return rounds.get(kind);
    }

    @Nullable
    Round running() {
        return rounds.values().stream().filter(Round::isRunning).findAny().orElse(null);
    }

    boolean isOutdated(Round round) {
        return !round.matches(settings.getValue());
    }

    /** Starts the page's kind of round afresh, and stops any other. */
    void start() {
        start(false);
    }

    /** One more sweep of the comparison, and then a pause. If none is under way, one is begun. */
    void step() {
        Round round = running();
        if (round == null) {
            start(true);
        } else {
            round.gate.step();
            lookAt(Integer.MAX_VALUE);
        }
    }

    void setPaused(boolean paused) {
        rounds.values().forEach(round -> round.gate.setPaused(paused));
        lookAt(Integer.MAX_VALUE);
    }

    void lookAt(int sweep) {
        lookedAt = sweep;
        changed();
    }

    /** The sweep that is looked at, if it is an earlier one and on record. */
    OptionalInt earlierSweep() {
        Round round = rounds.get(Kind.COMPARISON);
        return round == null || lookedAt >= round.sweeps() || round.timeline.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(round.timeline.nearest(lookedAt));
    }

    /** A round's runs, as of the sweep that is looked at. */
    List<Outcome> shownOutcomes(Kind kind) {
        Round round = rounds.get(kind);
        int sweep = kind == Kind.COMPARISON ? earlierSweep().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
        return round == null
                ? List.of()
                : round.outcomes().stream().map(run -> run.after(sweep)).toList();
    }

    /** Whether each run is shown as its difference from the best. */
    boolean showsDifferences() {
        return differences;
    }

    void showDifferences(boolean value) {
        differences = value;
        changed();
    }

    private void start(boolean oneSweep) {
        Document open = document();
        if (open == null) {
            return;
        }
        RestoreSettings asked = settings.getValue();
        Plan known = knownPlan(asked);
        stop();
        notices.dismissErrors();
        Round round =
                new Round(page, open, asked, region == null ? open.picture().bounds() : region, lineup.snapshot());
        rounds.put(page, round);
        lookedAt = Integer.MAX_VALUE;
        if (oneSweep) {
            round.gate.step();
        }
        solver.run(
                () -> round.solve(
                        restorer -> known == null ? restorer.plan(open.picture(), asked) : known,
                        report -> solver.post(() -> {
                            round.take(report);
                            changed();
                        })),
                report -> {
                    round.take(report);
                    end(round, round.sweeps() > 0);
                },
                failure -> fail(round, failure));
        changed();
    }

    /** Ends the round under way, and keeps what it has so far. */
    void stop() {
        rounds.values().forEach(Round::stop);
    }

    /** Finding the blur takes seconds, so the Restore mode or a kept round lends its plan. */
    private @Nullable Plan knownPlan(RestoreSettings asked) {
        return Stream.concat(
                        Stream.ofNullable(latestPlan.getValue()),
                        rounds.values().stream().flatMap(round -> Stream.ofNullable(round.plan())))
                .flatMap(plan -> plan.withSettings(asked).stream())
                .findFirst()
                .orElse(null);
    }

    private void fail(Round round, Throwable failure) {
        boolean cancelled = failure instanceof CancellationException;
        if (!cancelled && rounds.get(round.kind) == round) {
            notices.error(
                    failure instanceof OutOfMemoryError
                            ? "There is not enough memory for this comparison. Choose a part of the picture, or fewer runs."
                            : Notices.describe(failure));
        }
        end(round, cancelled && round.sweeps() > 0);
    }

    private void end(Round round, boolean keep) {
        round.end();
        if (!keep) {
            rounds.remove(round.kind, round);
        }
        changed();
    }

    private void useRegion(@Nullable Region value) {
        region = value;
        drop(Kind.COMPARISON);
        drop(Kind.SCAN);
        changed();
    }

    private void drop(Kind kind) {
        Round round = rounds.remove(kind);
        if (round != null) {
            round.stop();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
