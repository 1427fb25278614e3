package acutance.cli;

import acutance.io.PictureFile;
import acutance.parallel.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that writes pictures. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CommonOptions {
    private static final int MAX_THREADS = 1024;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--depth", paramLabel = "8|16", description = "Bits a sample in the output. Default: the input's.")
    @Nullable
    Integer depth;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one a core. The result is the same.")
    @Nullable
    Integer threads;

    @Option(names = "--force", description = "Replace an existing output.")
    boolean force;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Call this before any work, since it also checks the other values. */
    Workers workers() {
        if (depth != null && depth != 8 && depth != 16) {
            throw new ParameterException(spec.commandLine(), "--depth must be 8 or 16, not " + depth);
        }
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new ParameterException(
                    spec.commandLine(), "--threads must lie between 1 and " + MAX_THREADS + ", not " + threads);
        }
        return threads == null ? Workers.allCores() : Workers.of(threads);
    }

    PictureFile atDepth(PictureFile file) {
        return depth == null ? file : file.withDepth(depth);
    }
}
