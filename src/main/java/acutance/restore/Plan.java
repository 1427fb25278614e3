package acutance.restore;

import acutance.blur.BlurField;
import acutance.blur.Boundary;
import acutance.blur.PartialBlur;
import acutance.blur.Psf;
import acutance.engine.Recipe;
import acutance.estimate.BlurEstimate;
import acutance.identify.BlurQuery;
import acutance.identify.Identification;
import acutance.image.Picture;
import acutance.model.Blur;
import acutance.model.ImagingModel;
import acutance.prior.Constants;
import acutance.restore.Recipes.Purpose;
import acutance.solver.SweepReport;
import acutance.volume.VolumeModel;
import acutance.volume.VolumeRecipe;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settings with everything automatic worked out for one picture. Made by {@link Restorer#plan}. */
public final class Plan {
    private final RestoreSettings settings;
    private final Identification found;

    /** For each area after the first. */
    private final List<Identification> inAreas;

    private final ImagingModel model;
    private final Recipes recipes;

    /** Null unless the picture is a plane of a stack that is deconvolved in 3-D. */
    private final @Nullable VolumeModel volume;

    Plan(RestoreSettings settings, Identification found) {
        this(settings, found, null);
    }

    Plan(RestoreSettings settings, Identification found, @Nullable VolumeModel volume) {
        this(settings, found, List.of(), volume, Constants.FITTED, volume == null ? Purpose.PICTURE : Purpose.PLANE);
    }

    /** From a plan for each of the settings' {@link Areas}, in their order. */
    public static Plan joined(RestoreSettings settings, List<Plan> areas) {
        List<BlurQuery> asked =
                Areas.of(settings).stream().map(RestoreSettings::query).toList();
        if (!asked.equals(areas.stream().map(area -> area.settings.query()).toList())) {
            throw new IllegalArgumentException("the plans are not those of the settings' areas");
        }
        Plan first = areas.get(0);
        return new Plan(
                settings,
                first.found,
                areas.stream().skip(1).map(area -> area.found).toList(),
                first.volume,
                Constants.FITTED,
                first.recipes.purpose());
    }

    /** A plan for each area. The rest of this class speaks of the first, except where it counts sweeps or gives settings. */
    public List<Plan> areas() {
        List<RestoreSettings> areas = Areas.of(settings);
        return inAreas.isEmpty()
                ? List.of(this)
                : IntStream.range(0, areas.size())
                        .mapToObj(i -> new Plan(
                                areas.get(i),
                                i == 0 ? found : inAreas.get(i - 1),
                                List.of(),
                                null,
                                recipes.constants(),
                                recipes.purpose()))
                        .toList();
    }

    /** The settings overrule what was measured here, and nowhere else. */
    private Plan(
            RestoreSettings settings,
            Identification found,
            List<Identification> inAreas,
            @Nullable VolumeModel volume,
            Constants constants,
            Purpose purpose) {
        this.volume = volume;

        this.inAreas = inAreas;
        this.settings = settings;
        this.found = found;
        ImagingModel measured = found.model();
        Blur blur = settings.get(Option.TURN_PSF) ? measured.blur().turned(measured.frame()) : measured.blur();
        if (starWidth().isPresent()) {
            blur = blur.leaving(starWidth().getAsDouble());
        }
        ImagingModel asked = measured.withBlur(
                        blur.withBoundary(Objects.requireNonNullElse(settings.boundary(), blur.boundary())))
                .withSigma(Objects.requireNonNullElse(
                        settings.noise(), measured.noise().sigma()));
        model = settings.prior() == Prior.NONE || leavesAlone() ? asked.unweighted() : asked;
        recipes = new Recipes(settings, model, constants, purpose);
    }

    private Plan with(RestoreSettings otherSettings, Identification other) {
        return new Plan(otherSettings, other, inAreas, volume, recipes.constants(), recipes.purpose());
    }

    /** As they were given. */
    public RestoreSettings settings() {
        return settings;
    }

    ImagingModel model() {
        return model;
    }

    Recipes recipes() {
        return recipes;
    }

    /** The problems that are solved: the picture's, or one for each channel that has a kernel of its own. */
    List<Recipes> parts() {
        int colours = model.blur().colours().size();
        return colours == 0
                ? List.of(recipes)
                : IntStream.range(0, colours)
                        .mapToObj(
                                c -> new Recipes(settings, model.ofChannel(c), recipes.constants(), recipes.purpose()))
                        .toList();
    }

    /** The FWHM to which points are brought; empty if all of the blur is taken out. */
    public OptionalDouble starWidth() {
        OptionalDouble asked = settings.get(Option.STAR_WIDTH);
        return asked.isEmpty() && found.model().noise().isStarField()
                ? OptionalDouble.of(PartialBlur.usualWidth(found.model().blur().kernel()))
                : asked;
    }

    Recipe recipe() {
        return leavesAlone() ? recipes.recipe().withLevels(List.of()) : recipes.recipe();
    }

    VolumeRecipe recipeFor(VolumeModel colour) {
        return new VolumeRecipe(colour, recipes.sweeps(), settings.strength(), settings.prior() != Prior.SMOOTH);
    }

    /** Whether it is for a plane of a stack that is deconvolved in 3-D. {@link #psf} is then the plane in focus. */
    public boolean isVolume() {
        return volume != null;
    }

    /** How the picture is taken to have come about, in words, by topic. The wording may change. */
    public Map<String, String> describeModel() {
        return volume != null ? volume.describe(psf().spec()) : Details.of(model, starWidth());
    }

    /** Likewise how it is solved: a line for each size, and then what holds for all. */
    public List<String> describeRecipe() {
        return volume != null ? recipeFor(volume).describe() : Details.of(recipe(), model.frame());
    }

    /** The blur that is used: turned, if that was asked for. */
    public Psf psf() {
        return model.blur().psf();
    }

    /** The APSOR sweeps that found a shake's kernel, from the coarsest level to the finest. Empty for any other blur. */
    public List<SweepReport> kernelSweeps() {
        return found.kernelSweeps();
    }

    /** How the blur changes over the frame; empty if it does not. {@link #psf} then only names its kind. */
    public Optional<BlurField> field() {
        return Optional.ofNullable(model.blur().field());
    }

    /** The settings with a varying blur written out, so that it need not be found again. Otherwise as they were given. */
    public RestoreSettings settingsWithField() {
        return pinned(area -> area.field().isPresent());
    }

    /** The settings with every blur that was found written out. An area in which none was found stays automatic. */
    public RestoreSettings settingsAsFound() {
        return pinned(area -> !area.leavesAlone());
    }

    private RestoreSettings pinned(Predicate<Plan> wanted) {
        return Areas.joined(
                areas().stream()
                        .map(area -> wanted.test(area) ? area.settingsWithBlur() : area.settings)
                        .toList(),
                settings);
    }

    /** The settings with the blur that was found written out, as it was before any turn. They give the same picture. */
    public RestoreSettings settingsWithBlur() {
        Blur blur = found.model().blur();
        RestoreSettings.Builder pinned = settings.toBuilder().psf(blur.psf()).linear(linear());
        return (blur.field() == null ? pinned : pinned.set(Option.FIELD, Field.of(blur.field()))).build();
    }

    /** The prior that is used. It is never {@link PriorChoice#AUTO}. */
    public PriorChoice prior() {
        return recipes.prior();
    }

    /** The standard deviation that the prior's weight is set for. */
    public double noise() {
        return model.noise().sigma();
    }

    public Boundary boundary() {
        return model.blur().boundary();
    }

    /** Whether the solve is in linear light: if that was asked for, or if an automatic blur proved to have acted there. */
    public boolean linear() {
        return model.form().isLight();
    }

    /** Present when the blur was automatic. */
    public Optional<BlurEstimate> estimate() {
        return Optional.ofNullable(found.estimate());
    }

    /** For an automatic blur: the chance, from 0 to 1, that the picture gets better, or that it was right to leave it. */
    public OptionalDouble confidence() {
        return found.confidence();
    }

    /** Whether the settings say nothing of the blur, the noise or the way there. */
    boolean isLeftToTheProgram() {
        return found.estimate() != null
                && settings.get(Option.SEARCH).equals(Search.ANY)
                && !settings.get(Option.FIELD).isVarying()
                && inAreas.isEmpty()
                && settings.noise() == null
                && recipes.isAutomatic();
    }

    /** The input, or what is restored in its place. */
    Picture source(Picture input) {
        return leavesAlone() || Objects.equals(settings().sweeps(), 0) ? input : found.source(input);
    }

    /** What the user should know, as a clause: why the picture is left as it is, what is doubtful about its blur, or that the learned prior is missing. */
    public Optional<String> note() {
        return Stream.concat(
                        Stream.ofNullable(found.note()), recipes.failure().filter(unused -> !leavesAlone()).stream())
                .reduce((first, second) -> first + "; " + second);
    }

    /** The most sweeps that will be made. */
    public int sweeps() {
        return volume != null
                ? recipeFor(volume).mostRounds()
                : inAllAreas(own -> own.sweeps().most(own.schedule()));
    }

    /** About how many sweeps will be made, for showing progress. */
    public int expectedSweeps() {
        return volume != null
                ? recipeFor(volume).usualRounds()
                : inAllAreas(own -> own.sweeps().usual(own.schedule()));
    }

    private int inAllAreas(ToIntFunction<Recipes> sweeps) {
        return (int) Math.min(
                Integer.MAX_VALUE,
                areas().stream()
                        .filter(area -> !area.leavesAlone())
                        .mapToLong(area -> sweeps.applyAsInt(area.recipes))
                        .sum());
    }

    /** Whether no blur was found and no sweeps were asked for, so that the result is the input. */
    boolean leavesAlone() {
        Integer asked = settings.sweeps();
        BlurEstimate estimate = found.estimate();
        return (asked == null || asked == 0) && estimate != null && estimate.verdict() != BlurEstimate.Verdict.FOUND;
    }

    /** Whether the picture is taken as photon counts, whose noise grows with the signal. */
    public boolean isCounted() {
        return model.isPoisson();
    }

    /**
     * The plan for other settings on the same picture, at no cost. Empty if the blur would have to be measured again: see
     * {@link RestoreSettings#findsSameBlurAs}.
     */
    public Optional<Plan> withSettings(RestoreSettings other) {
        boolean holds = volume != null
                ? settings.solvesSameAs(other)
                : settings.findsSameBlurAs(other)
                        && settings.get(Option.VOLUME) == other.get(Option.VOLUME)
                        && Volumes.obstacle(settings).isEmpty()
                                == Volumes.obstacle(other).isEmpty();
        Purpose purpose = recipes.purpose() == Purpose.PLANE ? Purpose.PLANE : Purpose.PICTURE;
        return holds
                ? Optional.of(new Plan(other, found, inAreas, volume, Constants.FITTED, purpose))
                : Optional.empty();
    }

    /** The same problem for another algorithm. It is solved in one piece and at its own size, so that the sweeps can be compared. */
    public Plan withAlgorithm(Algorithm algorithm, double omega) {
        return new Plan(
                settings.toBuilder().algorithm(algorithm).omega(omega).build(),
                found,
                inAreas,
                volume,
                recipes.constants(),
                Purpose.COMPARISON);
    }

    /** The same problem, stopped otherwise. */
    public Plan withStopping(int sweeps, double tolerance) {
        return with(settings.toBuilder().sweeps(sweeps).tolerance(tolerance).build(), found);
    }

    /** The plan for another plane of the same stack. It keeps all that was measured but the places of borders and marks. */
    public Plan forAnotherPlane() {
        return new Plan(
                settings,
                found.with(found.model().withOverlays(found.model().overlays().unmarked())),
                inAreas,
                volume,
                recipes.constants(),
                Purpose.PLANE);
    }

    /** For fitting them. */
    Plan withConstants(Constants others) {
        return new Plan(settings, found, inAreas, volume, others, recipes.purpose());
    }
}
