package acutance.cli;

import acutance.restore.Algorithm;
import acutance.restore.RestoreSettings;
import acutance.settings.Setting;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How one run chooses ω, for {@code deblur} and {@code solve}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
@Command // picocli takes no class without an annotation of its own
final class MethodOptions {
    private CommandSpec spec;

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        spec = command;
        // Inside another mixin this is called twice, and the second time the options are there.
        if (command.findOption("--method") == null) {
            command.addOption(RestoreOptions.option(Setting.METHOD)).addOption(RestoreOptions.option(Setting.OMEGA));
        }
    }

    /** {@code implied} is the method that another option implies, if any. These two come before it. */
    RestoreSettings applied(RestoreSettings settings, @Nullable String implied) throws IOException {
        Object method = RestoreOptions.given(spec, Setting.METHOD);
        Object omega = RestoreOptions.given(spec, Setting.OMEGA);
        Object chosen = method != null ? method : omega != null ? "psor" : implied;
        RestoreSettings changed = RestoreOptions.with(spec, settings, Setting.METHOD, chosen);
        if (omega != null && changed.algorithm() != Algorithm.PSOR) {
            throw new ParameterException(
                    spec.commandLine(), "--omega is for --method psor; " + method + " chooses its own");
        }
        return RestoreOptions.with(spec, changed, Setting.OMEGA, omega);
    }
}
