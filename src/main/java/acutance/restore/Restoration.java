package acutance.restore;

import acutance.engine.ResultView;
import acutance.engine.Solve;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.identify.Artefacts;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.model.ImagingModel;
import acutance.parallel.Workers;
import acutance.solver.Phase;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A restoration under way, or ended. One thread sweeps; any thread may look at it meanwhile. Made by {@link
 * Restorer#start}.
 */
public final class Restoration {
    private static final int STRIP = 16;

    /** A result that is cut short before this sweep always has faults. */
    private static final int JUDGED_FROM = 10;

    private static final double WORTH_A_WARNING = 1.4;

    private final Plan plan;
    private final Solve solve;
    private final ResultView view;
    private final Repairs repairs;
    private final Picture input;
    private final Region wanted;
    private final Map<Integer, String> stages = new ConcurrentSkipListMap<>();
    private final @Nullable Picture truth;
    private final double truthNorm;
    private final OptionalDouble firstError;
    private final Workers workers;
    private final List<Progress> history = Collections.synchronizedList(new ArrayList<>());

    private @Nullable Artefacts artefacts;

    /** The true error, and the revision of the picture that it was measured on. */
    private double error;

    private int measured = -1;
    private double earlierSeconds;

    Restoration(Plan plan, Solve solve, Picture input, Region wanted, @Nullable Picture truth, Workers workers) {
        this.plan = plan;
        this.solve = solve;
        this.input = input;
        this.wanted = wanted;
        view = new ResultView(solve, input, plan.settings().gray(), wanted);
        repairs = Repairs.of(view, wanted, plan.model());
        this.truth = truth;
        truthNorm = truth == null ? 1 : Quality.norm(truth);
        this.workers = workers;
        firstError = truth == null ? OptionalDouble.empty() : OptionalDouble.of(error(truth));
    }

    public Plan plan() {
        return plan;
    }

    /** Makes one sweep. Empty once the restoration has ended. */
    public Optional<Progress> sweep() {
        solve.nextStage().filter(name -> stop().isEmpty()).ifPresent(name -> stages.put(history.size() + 1, name));
        Optional<SweepReport> made = solve.sweep();
        if (made.isPresent() && isUpForAcceptance() && Artefacts.isWreck(view, plan.model())) {
            view.reject();
        }
        return made.map(this::record);
    }

    /** Whether all of a picture has just been finished with a blur that nobody chose. */
    private boolean isUpForAcceptance() {
        return stop().filter(stop -> stop != Stop.CANCELLED).isPresent()
                && wanted.equals(input.bounds())
                && plan.isLeftToTheProgram();
    }

    /** Sweeps to the end, reporting every sweep. */
    public Stop run(Consumer<Progress> listener) {
        while (solve.stop().isEmpty()) {
            sweep().ifPresent(listener);
        }
        return solve.stop().get();
    }

    private Progress record(SweepReport made) {
        // Each area's solve counts its own sweeps and seconds.
        double before =
                history.isEmpty() ? 0 : history.get(history.size() - 1).report().seconds();
        earlierSeconds = made.sweep() == 1 ? before : earlierSeconds;
        SweepReport report = new SweepReport(
                history.size() + 1,
                made.omega(),
                made.phase(),
                made.objective(),
                made.step(),
                made.residual(),
                earlierSeconds + made.seconds());
        if (truth != null && measured != revision()) {
            measured = revision();
            error = error(truth);
        }
        Progress progress = new Progress(report, truth == null ? OptionalDouble.empty() : OptionalDouble.of(error));
        history.add(progress);
        return progress;
    }

    /** A strip at a time, to spare a copy of the whole picture at every sweep. */
    private double error(Picture original) {
        double[] sums = new double[(original.height() + STRIP - 1) / STRIP];
        Workers.of(workers.threads()).forEach(sums.length, strip -> {
            int top = strip * STRIP;
            Region rows = new Region(0, top, original.width(), Math.min(STRIP, original.height() - top));
            sums[strip] = Quality.squaredError(clipped(view.picture(rows, 1, 1)), original, top);
        });
        return Math.sqrt(Arrays.stream(sums).sum()) / truthNorm;
    }

    /**
     * What the user should know about the result, as a clause: what was done about a fault that an automatic blur showed, or,
     * once the restoration has ended, a fault that a given blur left.
     */
    public synchronized Optional<String> note() {
        if (view.isRejected()) {
            return Optional.of("the result did not match the picture, which is left unchanged");
        }
        if (plan.estimate().isPresent()) {
            return plan.estimate().get().verdict() == Verdict.FOUND ? plan.note() : Optional.empty();
        }
        if (plan.note().isPresent()) {
            return plan.note();
        }
        if (!plan.model().weighted()
                || plan.isCounted()
                || (history.size() < JUDGED_FROM
                        && !(plan.recipes().isAutomatic() && stop().equals(Optional.of(Stop.CONVERGED))))
                || stop().isEmpty()
                || !view.isSolved(view.bounds())) {
            return Optional.empty();
        }
        if (artefacts == null) {
            ImagingModel model = plan.model();
            Region busiest = view.busiest(
                    Artefacts.SIDE, model.overlays().mask(), model.scene().leadingChannel());
            artefacts = Artefacts.of(view, busiest, model, Workers.of(workers.threads()));
        }
        return artefacts.severity() > WORTH_A_WARNING
                ? Optional.of("the result " + artefacts.worst().words
                        + "; the blur may not be the picture's, or more smoothing may help")
                : Optional.empty();
    }

    /**
     * Settings that make the picture as it stands: its own, or for a run that was stopped, those with the sweeps that it reached.
     * Empty if it was stopped among sizes and tiles, which no settings can name.
     */
    public Optional<RestoreSettings> settingsReached() {
        RestoreSettings settings = plan.settings();
        return !stop().equals(Optional.of(Stop.CANCELLED))
                ? Optional.of(settings)
                : Optional.of(settings.toBuilder().sweeps(history.size()).build())
                        .filter(unused -> solve.isDirect());
    }

    /** Why it ended; empty while it goes on. */
    public Optional<Stop> stop() {
        return solve.stop();
    }

    /** About how many sweeps it will have made in the end. A large picture makes some at each size and in each part. */
    public int expectedSweeps() {
        return solve.expectedSweeps();
    }

    /** The share of the work that is done, from 0 to 1. */
    public double fraction() {
        return solve.fraction();
    }

    /**
     * The sweeps at which a new size, part or area began, with a few words for each size and area. Each stage is a problem of its own,
     * so the figures jump there. Empty for a picture that is solved in one piece.
     */
    public Map<Integer, String> stages() {
        return new TreeMap<>(stages);
    }

    /** Grows whenever the picture changes. */
    public int revision() {
        return solve.revision() + (view.isRejected() ? 1 : 0);
    }

    /** Whether the picture is better than its input yet. The first sweeps leave speckle and streaks. */
    public boolean isPresentable() {
        return solve.isPresentable();
    }

    /** Whether a region shows sweeps at the picture's own size, and not only those of a smaller copy. */
    public boolean isSolved(Region region) {
        return view.isSolved(region);
    }

    /** Has this region solved first, if the picture is solved in parts. Any thread may ask. */
    public void favour(Region region) {
        view.favour(region);
    }

    /** The start, as sweep 0, which {@link #history} leaves out. Of its figures only the residual and the error are numbers. */
    public Progress beforeSweeps() {
        return new Progress(
                new SweepReport(0, Double.NaN, Phase.FIXED, Double.NaN, Double.NaN, solve.firstResidual(), 0),
                firstError);
    }

    public List<Progress> history() {
        return List.copyOf(history);
    }

    /** A copy of the picture so far, with the input's alpha. */
    public Picture picture() {
        return picture(plan.settings().get(Option.AMOUNT));
    }

    /** The same with another {@link Option#AMOUNT}, which needs no new solve. */
    public Picture picture(double amount) {
        return clipped(unclipped(amount));
    }

    /** The same, but {@link Plan#isCounted counted light} may lie above 1, for a file that can hold it. */
    public Picture unclipped(double amount) {
        return unclipped(withAmount(amount));
    }

    /** The same with the amount and the repairs of other settings, which need no new solve. */
    public Picture unclipped(RestoreSettings finish) {
        return unclipped(view.bounds(), 1, finish)
                .withAlpha(input.alpha() == null ? null : input.crop(wanted).alpha());
    }

    public Picture picture(RestoreSettings finish) {
        return clipped(unclipped(finish));
    }

    private RestoreSettings withAmount(double amount) {
        return plan.settings().toBuilder().set(Option.AMOUNT, amount).build();
    }

    /** The same of a part. */
    public Picture unclipped(Region region, double amount) {
        return unclipped(region, 1, withAmount(amount));
    }

    /** The same of every stride-th pixel, with the amount and the repairs of other settings. */
    public Picture unclipped(Region region, int stride, RestoreSettings finish) {
        return repairs.picture(region, stride, finish);
    }

    private Picture clipped(Picture picture) {
        return plan.isCounted() ? plan.model().form().leave(picture) : picture;
    }

    /** Every stride-th pixel of a part of the picture so far, without alpha. */
    public Picture picture(Region region, int stride) {
        return picture(region, stride, plan.settings().get(Option.AMOUNT));
    }

    public Picture picture(Region region, int stride, double amount) {
        return clipped(unclipped(region, stride, withAmount(amount)));
    }

    /** The same of the residual d − Cx, which has both signs. */
    public Picture residual(Region region, int stride) {
        return view.residual(region, stride);
    }
}
