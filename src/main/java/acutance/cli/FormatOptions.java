package acutance.cli;

import acutance.restore.RestoreSettings;
import acutance.settings.Setting;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code --format} and {@code --quality}, which only {@code deblur} has. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
@Command // picocli takes no class without an annotation of its own
final class FormatOptions {
    private CommandSpec spec;

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        spec = command;
        command.addOption(RestoreOptions.option(Setting.FORMAT));
        command.addOption(RestoreOptions.option(Setting.QUALITY));
    }

    boolean isFormatGiven() {
        return RestoreOptions.given(spec, Setting.FORMAT) != null;
    }

    RestoreSettings applied(RestoreSettings settings) throws IOException {
        RestoreSettings formatted =
                RestoreOptions.with(spec, settings, Setting.FORMAT, RestoreOptions.given(spec, Setting.FORMAT));
        return RestoreOptions.with(spec, formatted, Setting.QUALITY, RestoreOptions.given(spec, Setting.QUALITY));
    }
}
