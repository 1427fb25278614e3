package acutance.cli;

import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands that write files have in common. Their help lists these options last. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--force", order = 1, description = "Replace existing output.")
    boolean force;

    @Option(
            names = {"-h", "--help"},
            order = 2,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** A wrong call, which exits with 2. */
    ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    void checkPictureName(Path output) {
        try {
            PictureFile.checkName(output);
        } catch (IOException unknown) {
            throw wrong("-o " + unknown.getMessage());
        }
    }
}
