package acutance.cli;

import acutance.parallel.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --threads}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ThreadsOption {
    private static final int MAX_THREADS = 1024;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    private @Nullable Integer threads;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one a core. The result is the same.")
    void setThreads(int count) {
        if (count < 1 || count > MAX_THREADS) {
            throw new ParameterException(
                    spec.commandLine(), "--threads must lie between 1 and " + MAX_THREADS + ", not " + count);
        }
        threads = count;
    }

    Workers workers() {
        return threads == null ? Workers.allCores() : Workers.of(threads);
    }
}
