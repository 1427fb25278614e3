package acutance.restore;

import acutance.image.FileFormat;
import acutance.image.Mask;
import acutance.image.Metadata;
import acutance.image.Voxel;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A setting that is not a component of {@link RestoreSettings}: its name, its type, its default and its limits. Each is a
 * constant of this class.
 *
 * @param <T> an immutable type with a meaningful {@code equals}
 */
public final class Option<T> {
    /** Which blurs to look for. Setting {@link RestoreSettings.Builder#psf} puts it back to {@link Search#ANY}. */
    public static final Option<Search> SEARCH = new Option<>("psf", Search.class, Search.ANY, search -> {});

    /** What {@link Prior#EDGES} stands for: see {@link RestoreSettings#priorChoice}. */
    static final Option<PriorChoice> AFTER_EDGES =
            new Option<>("prior", PriorChoice.class, PriorChoice.EDGES, choice -> {});

    /** Whether to turn a measured PSF, or a shake that was found, by 180°. */
    public static final Option<Boolean> TURN_PSF = new Option<>("turn-psf", Boolean.class, false, turn -> {});

    /** Whether the blur changes over the frame. Setting {@link RestoreSettings.Builder#psf} drops a field that is known. */
    public static final Option<Field> FIELD = new Option<>("field", Field.class, Field.AUTO, field -> {});

    /** Where to restore. Only the data under it are believed, and an automatic blur is sought there. */
    public static final Option<Mask> MASK = new Option<>("mask", Mask.class, Mask.NONE, mask -> {});

    /** For whoever restores a whole file. {@link Restorer} takes one picture, and passes over it. */
    public static final Option<Volumetric> VOLUME =
            new Option<>("volume", Volumetric.class, Volumetric.AUTO, volume -> {});

    /** The size of a voxel, in the place of the file's. A microscope's PSF needs one. */
    public static final Option<Voxel> VOXEL = new Option<>("voxel", Voxel.class, Voxel.UNKNOWN, voxel -> {});

    /** The full width at half maximum to which points of light are brought, in pixels. Empty leaves it to a star field's own stars. */
    public static final Option<OptionalDouble> STAR_WIDTH = new Option<>(
            "star-width",
            OptionalDouble.class,
            OptionalDouble.empty(),
            width -> width.ifPresent(pixels -> {
                if (!(pixels >= 1 && pixels <= 50)) {
                    throw new IllegalArgumentException(
                            "a star's width must lie between 1 and 50 pixels, not " + pixels);
                }
            }));

    /** Further painted areas, each with its own blur. */
    public static final Option<Areas> AREAS = new Option<>("area", Areas.class, Areas.NONE, areas -> {});

    /** Where the result is faded back to the input, after the solve. */
    public static final Option<Mask> FADE = new Option<>("fade", Mask.class, Mask.NONE, mask -> {});

    /** Where the result's ripples and grain are smoothed away, after the solve. */
    public static final Option<Mask> CALM = new Option<>("calm", Mask.class, Mask.NONE, mask -> {});

    /** How much of the result is used, from 1 down to 0. The rest is the input. */
    public static final Option<Double> AMOUNT = new Option<>("amount", Double.class, 1.0, amount -> {
        if (!(amount >= 0 && amount <= 1)) {
            throw new IllegalArgumentException("amount must lie between 0 and 1, not " + amount);
        }
    });

    /** This and the next two are for whoever writes the result to a file. */
    public static final Option<FileFormat> FORMAT =
            new Option<>("format", FileFormat.class, FileFormat.AUTO, format -> {});

    /** A JPEG's. */
    public static final Option<Integer> QUALITY = new Option<>("quality", Integer.class, 95, quality -> {
        if (quality < 1 || quality > 100) {
            throw new IllegalArgumentException("quality must lie between 1 and 100, not " + quality);
        }
    });

    public static final Option<Metadata> METADATA =
            new Option<>("metadata", Metadata.class, Metadata.NO_PLACE, kept -> {});

    /** Those that have no bearing on the sweeps. */
    static final Set<Option<?>> AFTER_THE_SOLVE = Set.of(FADE, CALM, AMOUNT, FORMAT, QUALITY, METADATA);

    private final String name;
    private final Class<T> type;
    private final T usual;
    private final Consumer<T> check;

    /** {@code check} refuses a wrong value with an {@link IllegalArgumentException}. */
    Option(String name, Class<T> type, T usual, Consumer<T> check) {
        this.name = name;
        this.type = type;
        this.usual = usual;
        this.check = check;
    }

    /** The default. */
    public T usual() {
        return usual;
    }

    T checked(Object value) {
        T typed = type.cast(value);
        check.accept(typed);
        return typed;
    }

    @Override
    public String toString() {
        return name;
    }
}
