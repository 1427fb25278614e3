package acutance.cli;

import acutance.experiment.chart.Numerals;
import acutance.io.OutputFile;
import acutance.job.HistoryCsv;
import acutance.restore.Progress;
import acutance.settings.ValueText;
import acutance.solver.SolverSettings;
import acutance.solver.Stop;
import acutance.sparse.MatrixMarket;
import acutance.sparse.Solution;
import acutance.sparse.SparseProblem;
import acutance.text.FileProblem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code acutance solve}: a problem given as Matrix Market files. */
@Command(
        name = "solve",
        description = "Minimise x'Ax/2 - x'b, or |Cx - d|^2, over a box. The files are Matrix Market.",
        customSynopsis = "acutance solve A.mtx b.mtx -o x.mtx [OPTIONS]",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SolveCommand extends Subcommand {
    /** Above this KKT residual, a short step is more likely to mean slow progress than a minimum. */
    private static final double DOUBTFUL_RESIDUAL = 1e-4;

    @Parameters(index = "0", paramLabel = "A.mtx", description = "Symmetric positive semidefinite, or any C.")
    Path matrixFile;

    @Parameters(index = "1", paramLabel = "b.mtx", description = "One column or one row: b, or d.")
    Path vectorFile;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "x.mtx",
            description = "Where x goes.")
    Path output;

    @Option(names = "--least-squares", description = "Take the files as C and d.")
    boolean leastSquares;

    @Mixin
    SolveOptions options;

    @Option(names = "--history", paramLabel = "FILE.csv", description = "Write one row a sweep.")
    @Nullable
    Path history;

    @Option(names = "--json", description = "Report as one line of JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        SolverSettings settings = options.settings();
        checkOutputs();
        List<Progress> rows = new ArrayList<>();
        DMatrixSparseCSC matrix = MatrixMarket.readMatrix(matrixFile);
        double[] vector = MatrixMarket.readVector(vectorFile);
        long began = System.nanoTime();
        Solution solution;
        try (ProgressLine progress = ProgressLine.onTerminal(spec.commandLine().getErr(), "")) {
            SparseProblem problem =
                    leastSquares ? SparseProblem.leastSquares(matrix, vector) : SparseProblem.quadratic(matrix, vector);
            solution = options.applied(problem).solve(settings, (report, x) -> {
                progress.sweep(report, 0);
                return history == null || rows.add(new Progress(report, OptionalDouble.empty()));
            });
        } catch (IllegalArgumentException refusal) {
            throw new IOException(matrixFile + " and " + vectorFile + ": " + refusal.getMessage(), refusal);
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        if (solution.stop() == Stop.DIVERGED) {
            throw new FileProblem(
                    matrixFile,
                    "the solve diverged at sweep " + solution.sweeps() + ", so nothing was written; scale very large"
                            + " numbers down, and check that the problem has a minimum");
        }
        checkOutputs();
        OutputFile.write(output, force, out -> MatrixMarket.writeVector(solution.x(), out));
        if (history != null) {
            HistoryCsv.write(history, force, rows);
        }
        return report(solution, settings, seconds);
    }

    private void checkOutputs() throws IOException {
        OutputFile.check(output, force);
        if (history != null) {
            if (history.toAbsolutePath()
                    .normalize()
                    .equals(output.toAbsolutePath().normalize())) {
                throw wrong("--history and -o name one file; give each its own");
            }
            OutputFile.check(history, force);
        }
    }

    private int report(Solution solution, SolverSettings settings, double seconds) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        String sweeps = solution.sweeps() + (solution.sweeps() == 1 ? " sweep" : " sweeps");
        out.println(
                json
                        ? new JsonLine()
                                .add("output", output)
                                .add("sweeps", solution.sweeps())
                                .add("stop", ValueText.word(solution.stop()))
                                .add("objective", solution.objective())
                                .add("kkt", solution.kktResidual())
                                .add("seconds", seconds)
                        : output + ": " + (solution.converged() ? "converged in " : "stopped at the limit of ") + sweeps
                                + ", objective " + Numerals.brief(solution.objective(), 12) + ", KKT residual "
                                + Numerals.brief(solution.kktResidual(), 2));
        out.flush();
        if (solution.converged() && solution.kktResidual() > DOUBTFUL_RESIDUAL) {
            Failures.say(
                    err,
                    "the steps are within the tolerance, but the KKT residual is large; try a smaller --tolerance");
        }
        // With no tolerance to meet, or no sweep allowed, the limit is what was asked for.
        if (solution.converged() || settings.tolerance() == 0 || settings.maxSweeps() == 0) {
            return ExitCode.OK;
        }
        Failures.say(
                err,
                "no convergence in " + sweeps + ", so " + output + " is only the last iterate; raise --sweeps or"
                        + " --tolerance, and check that the problem has a minimum");
        return ExitCode.SOFTWARE;
    }
}
