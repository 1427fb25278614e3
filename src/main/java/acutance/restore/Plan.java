package acutance.restore;

import acutance.blur.BlurField;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurEstimate;
import acutance.estimate.Statistics;
import acutance.image.Mask;
import acutance.image.Region;
import acutance.overlay.Overlays;
import acutance.prior.Constants;
import acutance.prior.EdgesSchedule;
import acutance.prior.PatchesSchedule;
import acutance.prior.PhotonsSchedule;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import acutance.prior.SmoothSchedule;
import acutance.solver.SweepReport;
import acutance.sweep.DataWeights;
import acutance.sweep.Order;
import acutance.model.PoissonNoise;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settings with everything automatic worked out for one picture. Made by {@link Restorer#plan}. */
public final class Plan {
    /** The sweep limit when a tolerance is given and no limit is. */
    private static final int PATIENT_LIMIT = 10_000;

    private final RestoreSettings settings;
    private final Measurements measured;
    private final Psf psf;
    private final Kernel kernel;
    private final @Nullable BlurField field;
    private final @Nullable KernelGrid kernels;
    private final Constants constants;

    /** Whether the sweeps are to be compared, and so must all be of one problem. */
    private final boolean onePiece;

    Plan(RestoreSettings settings, Measurements measured) {
        this(settings, measured, Constants.FITTED, false);
    }

    private Plan(RestoreSettings settings, Measurements measured, Constants constants, boolean onePiece) {
        this.onePiece = onePiece;
        this.constants = constants;
        this.settings = settings;
        this.measured = measured;
        psf = settings.get(Option.TURN_PSF) && measured.psf() instanceof Psf.Measured taps
                ? new Psf.Measured(taps.kernel().turned(), taps.source())
                : measured.psf();
        BlurField found = measured.field();
        field = found != null && settings.get(Option.TURN_PSF) ? found.turned() : found;
        kernels = field == null ? null : KernelGrid.of(field, bounds());
        kernel = kernels == null ? psf.kernel() : kernels.typical();
    }

    /** As they were given. */
    public RestoreSettings settings() {
        return settings;
    }

    /** The blur that is used: turned, if that was asked for. */
    public Psf psf() {
        return psf;
    }

    /** The APSOR sweeps that found a shake's kernel, from the coarsest level to the finest. Empty for any other blur. */
    public List<SweepReport> kernelSweeps() {
        return measured.kernelSweeps();
    }

    /** How the blur changes over the frame; empty if it does not. {@link #psf} then only names its kind. */
    public Optional<BlurField> field() {
        return Optional.ofNullable(field);
    }

    /** The settings with a varying blur written out, so that it need not be found again. Otherwise as they were given. */
    public RestoreSettings settingsWithField() {
        BlurField found = measured.field();
        return found == null
                ? settings
                : settings.toBuilder()
                        .psf(measured.psf())
                        .set(Option.FIELD, Field.of(found))
                        .linear(linear())
                        .noise(measured.note() == null ? settings.noise() : Double.valueOf(noise()))
                        .build();
    }

    @Nullable
    KernelGrid kernels() {
        return kernels;
    }

    /** The share of the result that each pixel gets. */
    Mask mask() {
        return isWeighted() ? measured.overlays().mask() : settings.get(Option.MASK);
    }

    /** Drawn once. Where the blur varies it is a typical one, in a box that holds them all. */
    Kernel kernel() {
        return kernel;
    }

    /** The standard deviation that the prior's weight is set for. */
    public double noise() {
        Double given = settings.noise();
        return given == null ? measured.statistics().noise() : given;
    }

    public Boundary boundary() {
        Boundary given = settings.boundary();
        return field != null ? Boundary.OPEN : given == null ? psf().usualBoundary() : given;
    }

    /** Whether the solve is in linear light: if that was asked for, or if an automatic blur proved to have acted there. */
    public boolean linear() {
        return form().linear();
    }

    WorkingForm form() {
        return measured.form();
    }

    /** Present when the blur was automatic. */
    public Optional<BlurEstimate> estimate() {
        return Optional.ofNullable(measured.estimate());
    }

    /**
     * What the search has to add to its {@link #estimate}, as a clause: why the picture is left as it is, or why it is smoothed
     * more or restored with a runner-up.
     */
    public Optional<String> note() {
        return Optional.ofNullable(measured.note());
    }

    /** The most sweeps that will be made. */
    public int sweeps() {
        Integer given = settings.sweeps();
        if (given != null) {
            return given;
        }
        if (leavesAlone()) {
            return 0;
        }
        Double tolerance = settings.tolerance();
        return tolerance != null && tolerance > 0 ? PATIENT_LIMIT : schedule().sweepLimit();
    }

    /** Whether no blur was found and no sweeps were asked for, so that the result is the input. */
    boolean leavesAlone() {
        Integer asked = settings.sweeps();
        BlurEstimate estimate = measured.estimate();
        return (asked == null || asked == 0) && estimate != null && estimate.verdict() != BlurEstimate.Verdict.FOUND;
    }

    /** About how many sweeps will be made, for showing progress. */
    public int expectedSweeps() {
        return usualSweeps(schedule());
    }

    int usualSweeps(Schedule schedule) {
        return settings.tolerance() == null ? Math.min(sweeps(), schedule.usualSweeps()) : sweeps();
    }

    /**
     * The plan for other settings on the same picture, at no cost. Empty if the blur would have to be measured again: see
     * {@link RestoreSettings#findsSameBlurAs}.
     */
    public Optional<Plan> withSettings(RestoreSettings other) {
        return settings.findsSameBlurAs(other) ? Optional.of(new Plan(other, measured)) : Optional.empty();
    }

    /** The same problem for another algorithm. It is solved in one piece and at its own size, so that the sweeps can be compared. */
    public Plan withAlgorithm(Algorithm algorithm, double omega) {
        return new Plan(settings.toBuilder().algorithm(algorithm).omega(omega).build(), measured, constants, true);
    }

    /** The same problem, stopped otherwise. */
    public Plan withStopping(int sweeps, double tolerance) {
        return new Plan(settings.toBuilder().sweeps(sweeps).tolerance(tolerance).build(), measured);
    }

    /** For fitting them. */
    Plan withConstants(Constants others) {
        return new Plan(settings, measured, others, onePiece);
    }

    /** Whether the data are weighed. Without a prior the problem is the paper's. */
    boolean isWeighted() {
        return settings.prior() != Prior.NONE && !leavesAlone();
    }

    /** Whether it may be solved in parts. */
    boolean maySplit() {
        return isWeighted() && !onePiece && sweeps() > 0;
    }

    /** Whether only the result matters, since the settings say nothing of the way there. */
    boolean isAutomatic() {
        return maySplit()
                && settings.sweeps() == null
                && settings.tolerance() == null
                && settings.start() == Start.INPUT
                && settings.order() == Order.SHUFFLED
                && settings.algorithm() == Algorithm.APSOR;
    }

    Statistics statistics() {
        return measured.statistics();
    }

    boolean isCompressed() {
        return !measured.compression().isNone();
    }

    /** The noise as a share of the picture's range. */
    double relativeNoise() {
        return noise() / measured.statistics().scale();
    }

    /** Those of the picture that it was made for. */
    Region bounds() {
        return measured.overlays().bounds();
    }

    /** Whether it is a page, or the like. */
    boolean isMostlyWhite() {
        return measured.statistics().white() > 0.1;
    }

    Overlays overlays() {
        return isWeighted() ? measured.overlays() : measured.overlays().none();
    }

    DataWeights camera(BitSet ignored) {
        DataWeights camera = parameters().camera(linear(), measured.compression(), ignored);
        return photons().map(camera::counting).orElse(camera);
    }

    /** Present where the data are weighed as counted light. */
    Optional<PoissonNoise> photons() {
        return Optional.ofNullable(measured.statistics().photons()).filter(unused -> isWeighted() && !linear());
    }

    /** Whether the picture is taken as counted light, whose noise grows with the signal. */
    public boolean isCounted() {
        return photons().isPresent();
    }

    /** The plan for another plane of the same stack. It keeps all that was measured but the places of borders and marks. */
    public Plan forAnotherPlane() {
        return new Plan(settings, measured.withoutOverlays(), constants, onePiece);
    }

    /** The stored value from which a datum is more likely clipped than not. */
    float storedBurnt() {
        return (float) (1
                        + parameters()
                                .camera(false, measured.compression(), new BitSet())
                                .burnt())
                / 2;
    }

    PriorParameters parameters() {
        Statistics statistics = measured.statistics();
        return new PriorParameters(
                constants,
                new PriorParameters.Scene(
                        noise(),
                        statistics.detail(),
                        statistics.scale(),
                        statistics.channels(),
                        isCompressed(),
                        linear(),
                        photons().orElse(null)),
                PsfKind.of(psf()),
                kernel,
                settings.strength());
    }

    Schedule schedule() {
        PriorParameters parameters = parameters();
        boolean both = photons().filter(counts -> !counts.sky()).isPresent();
        return switch (settings.prior()) {
            case NONE -> new SmoothSchedule(0, parameters.settledStep() / 2);
            case SMOOTH -> new SmoothSchedule(parameters.smooth(), parameters.settledStep() / 2);
            case EDGES ->
                both ? new PhotonsSchedule(parameters, PhotonsSchedule.FEW_ROUNDS) : new EdgesSchedule(parameters);
            case PATCHES ->
                both ? new PhotonsSchedule(parameters, PhotonsSchedule.MANY_ROUNDS) : new PatchesSchedule(parameters);
        };
    }
}
