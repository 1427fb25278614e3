package acutance.settings;

import static acutance.settings.ValueText.decimal;
import static acutance.settings.ValueText.oneOf;
import static acutance.settings.ValueText.orAuto;
import static acutance.settings.ValueText.whole;
import static acutance.settings.ValueText.yesOrNo;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.FileFormat;
import acutance.image.Mask;
import acutance.image.Metadata;
import acutance.io.PsfFiles;
import acutance.restore.Algorithm;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.PriorChoice;
import acutance.restore.RestoreSettings;
import acutance.restore.Search;
import acutance.restore.Start;
import acutance.restore.Volumetric;
import acutance.sweep.Order;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Each restore setting as text, with its help. Settings files, the command line's options and "Copy as command" are all
 * made from this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
public enum Setting {
    PSF(
            Setting::psfIn,
            Setting::withPsf,
            "SPEC",
            "The blur: auto (default), " + PsfKind.everySyntax()
                    + ". Pixels, and degrees anticlockwise. With no size, that of gaussian, disk or motion is found."),
    TURN_PSF(Option.TURN_PSF, yesOrNo(), "Turn a measured PSF by 180 degrees."),
    BLUR_REGION(
            RestoreSettings::blurRegion,
            RestoreSettings.Builder::blurRegion,
            orAuto(ValueText.region()),
            "Where --psf auto or shake looks for the blur. Default: the most telling parts."),
    FIELD(
            Option.FIELD,
            new ValueText<>("FIELD", Field::toString, Field::parse),
            "Whether the blur changes over the frame: auto (default), uniform, varying, or depth for missed focus that differs from part to part."),
    MASK(
            Option.MASK,
            ValueText.mask(),
            "Restore what is white in this picture, and leave what is black. Default: none."),
    VOLUME(
            Option.VOLUME,
            oneOf("WHEN", Volumetric.values()),
            "Deconvolve a z-stack in 3-D: auto (default, with a 3-D PSF), yes or no."),
    VOXEL(Option.VOXEL, ValueText.voxel(), "A voxel's width and depth in micrometres. Default: the file's."),
    STAR_WIDTH(
            Option.STAR_WIDTH,
            ValueText.optional("PIXELS"),
            "The FWHM to which stars are brought. Default: auto, a little over half of theirs."),
    PRIOR(
            RestoreSettings::priorChoice,
            RestoreSettings.Builder::priorChoice,
            oneOf("PRIOR", PriorChoice.values()),
            "auto (default), learned, edges, patches, smooth or none. auto is learned, but edges for photon counts, FITS and stacks."),
    NOISE(
            RestoreSettings::noise,
            RestoreSettings.Builder::noise,
            orAuto(decimal("STD")),
            "auto (default), or a standard deviation on the 0..1 scale."),
    STRENGTH(
            RestoreSettings::strength,
            RestoreSettings.Builder::strength,
            decimal("S"),
            "Smoothing, as a factor. Default: 1."),
    BOUNDARY(
            RestoreSettings::boundary,
            RestoreSettings.Builder::boundary,
            orAuto(oneOf("KIND", Boundary.values())),
            "replicate (default for Gaussian blur) or open (default for the others)."),
    METHOD(
            RestoreSettings::algorithm,
            RestoreSettings.Builder::algorithm,
            oneOf("METHOD", Algorithm.values()),
            "apsor (default), apsor-freeze, apsor-shift or psor."),
    OMEGA(
            RestoreSettings::omega,
            RestoreSettings.Builder::omega,
            decimal("W"),
            "The fixed omega of psor, between 0 and 2. Default: 1."),
    WOLFE(
            RestoreSettings::wolfe,
            RestoreSettings.Builder::wolfe,
            ValueText.wolfe(),
            "APSOR's Wolfe constants, or 'paper' for the paper's."),
    ORDER(
            RestoreSettings::order,
            RestoreSettings.Builder::order,
            oneOf("ORDER", Order.values()),
            "shuffled (default) or natural."),
    START(
            RestoreSettings::start,
            RestoreSettings.Builder::start,
            oneOf("START", Start.values()),
            "input (default), black or white."),
    SWEEPS(
            RestoreSettings::sweeps,
            RestoreSettings.Builder::sweeps,
            orAuto(whole("N")),
            "At most so many; 0 writes the start unchanged. Default: auto."),
    TOLERANCE(
            RestoreSettings::tolerance,
            RestoreSettings.Builder::tolerance,
            orAuto(decimal("T")),
            "Stop at a step this short; 0 never stops early. Default: auto."),
    GRAY(RestoreSettings::gray, RestoreSettings.Builder::gray, yesOrNo(), "Turn colour to grey."),
    LINEAR(RestoreSettings::linear, RestoreSettings.Builder::linear, yesOrNo(), "Work in linear light."),
    AMOUNT(Option.AMOUNT, decimal("A"), "1 (default) down to 0: blends the result with the input."),
    FADE(
            Option.FADE,
            ValueText.mask(),
            "Fade the result back to the input where this picture is white. Default: none."),
    CALM(Option.CALM, ValueText.mask(), "Smooth ripples away where this picture is white. Default: none."),
    FORMAT(
            Option.FORMAT,
            oneOf("FORMAT", FileFormat.values()),
            "For the outputs in a folder: auto (default), png, tif, jpg, fits or same."),
    QUALITY(Option.QUALITY, whole("Q"), "A JPEG's quality, from 1 to 100. Default: 95."),
    METADATA(Option.METADATA, oneOf("KEPT", Metadata.values()), "EXIF, XMP and IPTC: no-place (default), all or none.");

    /** Those whose value is a mask. */
    static final Map<Setting, Option<Mask>> MASKS = Map.of(MASK, Option.MASK, FADE, Option.FADE, CALM, Option.CALM);

    /** Those that each of the {@link Areas} has for itself. */
    static final List<Setting> OF_AN_AREA = List.of(PSF, TURN_PSF, BLUR_REGION, FIELD, MASK, NOISE, STRENGTH, LINEAR);

    private interface Change {
        RestoreSettings.Builder apply(RestoreSettings.Builder settings, String text) throws IOException;
    }

    private final Function<RestoreSettings, String> writer;
    private final Change change;
    private final String label;
    private final String help;

    <T extends @Nullable Object> Setting(
            Function<RestoreSettings, T> get,
            BiFunction<RestoreSettings.Builder, T, RestoreSettings.Builder> set,
            ValueText<T> text,
            String help) {
        this(
                settings -> text.writer().apply(get.apply(settings)),
                (settings, value) -> set.apply(settings, text.reader().read(value)),
                text.label(),
                help);
    }

    <T> Setting(Option<T> option, ValueText<T> text, String help) {
        this(settings -> settings.get(option), (settings, value) -> settings.set(option, value), text, help);
    }

    Setting(Function<RestoreSettings, String> writer, Change change, String label, String help) {
        this.writer = writer;
        this.change = change;
        this.label = label;
        this.help = help;
    }

    private static String psfIn(RestoreSettings settings) {
        Psf psf = settings.psf();
        return psf == null ? settings.get(Option.SEARCH).spec() : psf.spec();
    }

    private static RestoreSettings.Builder withPsf(RestoreSettings.Builder settings, String text) throws IOException {
        Optional<Search> search = Search.parse(text);
        return search.isPresent() ? settings.search(search.get()) : settings.psf(PsfFiles.parse(text));
    }

    /** The name in a settings file; with "--" before it, the option. */
    public String key() {
        return ValueText.word(this);
    }

    /** What stands for the value in the help. */
    public String label() {
        return label;
    }

    /** Whether it is yes or no, so that its option takes no value. */
    public boolean isFlag() {
        return label.isEmpty();
    }

    public String help() {
        return help;
    }

    /** This setting's value, in the form that {@link #applied} reads. */
    public String valueIn(RestoreSettings settings) {
        return writer.apply(settings);
    }

    /**
     * The settings with this one changed.
     *
     * @throws IllegalArgumentException if the value is wrong; the message is fit for users
     * @throws IOException if the value names a PSF file that cannot be read
     */
    public RestoreSettings applied(RestoreSettings settings, String text) throws IOException {
        return change.apply(settings.toBuilder(), text.strip()).build();
    }
}
