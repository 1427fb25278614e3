package acutance.cli;

import acutance.experiment.OmegaChoice;
import acutance.restore.Algorithm;
import acutance.restore.RestoreSettings;
import acutance.settings.Setting;
import acutance.solver.SolverSettings;
import acutance.sparse.MatrixMarket;
import acutance.sparse.SparseProblem;
import acutance.sweep.Order;
import acutance.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that set up a matrix solve. Those that {@code deblur} also has are read in the same way. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SolveOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--lower", paramLabel = "L", description = "A number, -inf, or a vector's file. Default: 0.")
    String lower = "0";

    @Option(names = "--upper", paramLabel = "U", description = "Likewise. Default: inf.")
    String upper = "inf";

    @Option(names = "--start", paramLabel = "X", description = "Likewise; it is moved into the box. Default: 0.")
    String start = "0";

    @Mixin
    MethodOptions method;

    @Option(
            names = "--shift",
            paramLabel = "SIGMA",
            description = "For apsor-shift. Default: the least diagonal entry.")
    @Nullable
    String shift;

    @Option(names = "--wolfe", paramLabel = "C1,C2,L1,L2,RHO", description = "Default: 0.89,0.95,1.15,1.4,0.85.")
    @Nullable
    String wolfe;

    @Option(names = "--order", paramLabel = "ORDER", description = "natural (default) or shuffled.")
    @Nullable
    String order;

    @Option(names = "--sweeps", paramLabel = "N", description = "At most so many. Default: 100000.")
    @Nullable
    String sweeps;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Stop at a step this short; 0 never stops early. Default: 1e-10.")
    @Nullable
    String tolerance;

    SolverSettings settings() throws IOException {
        RestoreSettings given = given();
        if (shift != null && given.algorithm() != Algorithm.APSOR_SHIFT) {
            throw wrong("--shift is for --method apsor-shift; leave one of them out");
        }
        SolverSettings usual = SparseProblem.DEFAULT_SETTINGS;
        try {
            return new SolverSettings(
                    new OmegaChoice(given.algorithm(), given.omega())
                            .method(given.wolfe(), shift == null ? null : Numbers.decimal(shift)),
                    Objects.requireNonNullElse(given.sweeps(), usual.maxSweeps()),
                    Objects.requireNonNullElse(given.tolerance(), usual.tolerance()));
        } catch (IllegalArgumentException refusal) {
            throw wrong("--shift: " + refusal.getMessage());
        }
    }

    /** The problem with its box, start and order. */
    SparseProblem applied(SparseProblem problem) throws IOException {
        int size = problem.size();
        SparseProblem ordered = given().order() == Order.SHUFFLED ? problem.withShuffledOrder(1) : problem;
        try {
            return ordered.withBounds(vector("--lower", lower, size), vector("--upper", upper, size))
                    .withStart(vector("--start", start, size));
        } catch (IllegalArgumentException refusal) {
            throw wrong("--lower, --upper or --start: " + refusal.getMessage());
        }
    }

    private RestoreSettings given() throws IOException {
        RestoreSettings given =
                RestoreSettings.PAPER.toBuilder().sweeps(null).tolerance(null).build();
        given = method.applied(given, shift == null ? null : "apsor-shift");
        given = RestoreOptions.with(spec, given, Setting.WOLFE, wolfe);
        given = RestoreOptions.with(spec, given, Setting.ORDER, order);
        given = RestoreOptions.with(spec, given, Setting.SWEEPS, sweeps);
        return RestoreOptions.with(spec, given, Setting.TOLERANCE, tolerance);
    }

    private double[] vector(String option, String value, int size) throws IOException {
        double[] vector = new double[size];
        try {
            Arrays.fill(
                    vector,
                    switch (value.toLowerCase(Locale.ROOT)) {
                        case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
                        case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                        default -> Numbers.decimal(value);
                    });
            return vector;
        } catch (IllegalArgumentException notANumber) {
            if (value.isEmpty() || !Files.exists(Path.of(value))) {
                throw wrong(option + ": " + notANumber.getMessage() + ", or name a Matrix Market file that exists");
            }
            return MatrixMarket.readVector(Path.of(value));
        }
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
