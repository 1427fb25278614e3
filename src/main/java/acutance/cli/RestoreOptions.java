package acutance.cli;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.io.PictureFile;
import acutance.io.Setting;
import acutance.io.SettingsFile;
import acutance.restore.RestoreSettings;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The options that set up a restoration, for {@code deblur} and {@code compare}. Each adds its own {@code --omega}. The
 * values are read by {@link Setting}, as those of a settings file are.
 */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RestoreOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--psf",
            paramLabel = "SPEC",
            description = "The blur: auto (default), gaussian:SIGMA[,SIGMA_ACROSS,ANGLE], disk:RADIUS,"
                    + " motion:LENGTH,ANGLE or file:PATH. Pixels, and degrees anticlockwise.")
    @Nullable
    String psf;

    @Option(
            names = "--blur-region",
            paramLabel = "X,Y,W,H",
            description = "Where --psf auto looks for the blur. Default: the most telling parts.")
    @Nullable
    String blurRegion;

    @Option(
            names = "--prior",
            paramLabel = "PRIOR",
            description = "edges (default), patches (best, slowest), smooth or none.")
    @Nullable
    String prior;

    @Option(
            names = "--noise",
            paramLabel = "STD",
            description = "auto (default), or a standard deviation on the 0..1 scale.")
    @Nullable
    String noise;

    @Option(names = "--strength", paramLabel = "S", description = "Smoothing, as a factor. Default: 1.")
    @Nullable
    String strength;

    @Option(
            names = "--boundary",
            paramLabel = "KIND",
            description = "replicate (default for Gaussian blur) or open (default for the others).")
    @Nullable
    String boundary;

    @Option(names = "--gray", negatable = true, description = "Turn colour to grey.")
    @Nullable
    Boolean gray;

    @Option(names = "--linear", negatable = true, description = "Work in linear light.")
    @Nullable
    Boolean linear;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Saved settings, or a PNG that Acutance wrote. Other options override them.")
    @Nullable
    Path saved;

    @Option(names = "--truth", paramLabel = "IMAGE", description = "A sharp original: adds error, PSNR and SSIM.")
    @Nullable
    Path truth;

    @Option(
            names = "--paper",
            description = "The paper's set-up, with no prior: a solver experiment, in which noise swamps the picture."
                    + " Other options override it.")
    boolean paper;

    @Option(names = "--order", paramLabel = "ORDER", description = "shuffled (default) or natural.")
    @Nullable
    String order;

    @Option(names = "--start", paramLabel = "START", description = "input (default), black or white.")
    @Nullable
    String start;

    @Option(
            names = "--sweeps",
            paramLabel = "N",
            description = "At most so many; 0 writes the start unchanged. Default: auto.")
    @Nullable
    String sweeps;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Stop at a step this short; 0 never stops early. Default: auto.")
    @Nullable
    String tolerance;

    @Option(
            names = "--wolfe",
            paramLabel = "C1,C2,L1,L2,RHO",
            description = "The constants of the adaptive rule, or 'paper' for the paper's.")
    @Nullable
    String wolfe;

    /** The defaults, then {@code --settings}, then {@code --paper}, then each other option. */
    RestoreSettings settings() throws IOException {
        RestoreSettings settings = saved == null ? RestoreSettings.DEFAULT : SettingsFile.read(saved);
        settings = paper ? settings.toBuilder().paper().build() : settings;
        for (Setting setting : Setting.values()) {
            settings = with(spec, settings, setting, given(setting));
        }
        if (blurRegion != null && settings.blurRegion() != null && settings.psf() != null) {
            throw new ParameterException(spec.commandLine(), "--blur-region is for --psf auto; leave one of them out");
        }
        return settings;
    }

    /** The settings with one more option applied, if it was given. */
    static RestoreSettings with(CommandSpec spec, RestoreSettings settings, Setting setting, @Nullable Object value)
            throws IOException {
        try {
            return value == null ? settings : setting.applied(settings, value.toString());
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), "--" + setting.key() + ": " + wrong.getMessage(), wrong);
        }
    }

    /** The picture that {@code --truth} names, which must be the input's size. */
    @Nullable
    Picture truthFor(PictureFile input) throws IOException {
        if (truth == null) {
            return null;
        }
        Picture original = PictureFile.read(truth).pictureOnScaleOf(input);
        try {
            var unused = Quality.matched(input.picture(), original);
        } catch (IllegalArgumentException wrong) {
            throw new FileProblem(truth, String.valueOf(wrong.getMessage()), wrong);
        }
        return original;
    }

    private @Nullable Object given(Setting setting) {
        return switch (setting) {
            case PSF -> psf;
            case BLUR_REGION -> blurRegion;
            case PRIOR -> prior;
            case NOISE -> noise;
            case STRENGTH -> strength;
            case BOUNDARY -> boundary;
            case WOLFE -> wolfe;
            case ORDER -> order;
            case START -> start;
            case SWEEPS -> sweeps;
            case TOLERANCE -> tolerance;
            case GRAY -> gray;
            case LINEAR -> linear;
            case METHOD, OMEGA -> null;
        };
    }
}
