package acutance.cli;

import acutance.blur.PsfKind;
import acutance.restore.RestoreSettings;
import acutance.settings.Setting;
import acutance.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The options that set up a restoration, for {@code deblur} and {@code compare}. Each adds its own {@code --omega}. The
 * values are read by {@link Setting}, as those of a settings file are.
 */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
@Command // picocli takes no class without an annotation of its own
final class RestoreOptions {
    private static final Set<Setting> SHARED =
            EnumSet.complementOf(EnumSet.of(Setting.METHOD, Setting.OMEGA, Setting.FORMAT, Setting.QUALITY));

    private CommandSpec spec;

    /** Gives the command an option for each setting. */
    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        spec = command;
        SHARED.forEach(setting -> command.addOption(option(setting)));
        command.addOption(file(
                "--settings", "FILE", "Saved settings, or a PNG that Acutance wrote. Other options override them."));
        command.addOption(file("--truth", "IMAGE", "A sharp original: adds error, PSNR and SSIM."));
        command.addOption(OptionSpec.builder("--paper")
                .type(boolean.class)
                .initialValue(false)
                .description(
                        "The paper's set-up, with no prior: a solver experiment, in which noise swamps the picture."
                                + " Other options override it.")
                .build());
    }

    private static OptionSpec file(String name, String label, String help) {
        return OptionSpec.builder(name)
                .type(Path.class)
                .paramLabel(label)
                .description(help)
                .build();
    }

    @Nullable
    Path truth() {
        return spec.findOption("--truth").getValue();
    }

    static OptionSpec option(Setting setting) {
        OptionSpec.Builder option = OptionSpec.builder("--" + setting.key()).description(setting.help());
        return (setting.isFlag()
                        ? option.type(Boolean.class).negatable(true)
                        : option.type(String.class).paramLabel(setting.label()))
                .build();
    }

    /** The value that the call gave for a setting, if any. */
    static @Nullable Object given(CommandSpec spec, Setting setting) {
        return spec.findOption("--" + setting.key()).getValue();
    }

    /** The defaults, then {@code --settings}, then {@code --paper}, then each other option. */
    RestoreSettings settings() throws IOException {
        return settings(RestoreSettings.DEFAULT);
    }

    /** The same from other defaults. */
    RestoreSettings settings(RestoreSettings defaults) throws IOException {
        Path saved = spec.findOption("--settings").getValue();
        boolean paper = spec.findOption("--paper").getValue();
        RestoreSettings settings = saved == null ? defaults : SettingsFile.read(saved);
        settings = paper ? settings.toBuilder().paper().build() : settings;
        for (Setting setting : SHARED) {
            settings = with(spec, settings, setting, given(spec, setting));
        }
        if (given(spec, Setting.BLUR_REGION) != null && settings.blurRegion() != null && settings.psf() != null) {
            throw new ParameterException(
                    spec.commandLine(), "--blur-region is for --psf auto or shake; leave one of them out");
        }
        if (Boolean.TRUE.equals(given(spec, Setting.TURN_PSF))
                && settings.psf() != null
                && PsfKind.of(settings.psf()).hasFormula()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--turn-psf is for a measured PSF or a shake; this blur is the same either way round");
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
}
