package acutance.cli;

import acutance.io.Setting;
import acutance.restore.Algorithm;
import acutance.restore.RestoreSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How one run chooses ω, for {@code deblur} and {@code solve}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class MethodOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "apsor (default), apsor-freeze, apsor-shift or psor.")
    @Nullable
    String method;

    @Option(names = "--omega", paramLabel = "W", description = "The fixed omega of psor, between 0 and 2. Default: 1.")
    @Nullable
    String omega;

    /** {@code implied} is the method that another option implies, if any. These two come before it. */
    RestoreSettings applied(RestoreSettings settings, @Nullable String implied) throws IOException {
        String chosen = method != null ? method : omega != null ? "psor" : implied;
        RestoreSettings changed = RestoreOptions.with(spec, settings, Setting.METHOD, chosen);
        if (omega != null && changed.algorithm() != Algorithm.PSOR) {
            throw new ParameterException(
                    spec.commandLine(), "--omega is for --method psor; " + method + " chooses its own");
        }
        return RestoreOptions.with(spec, changed, Setting.OMEGA, omega);
    }
}
