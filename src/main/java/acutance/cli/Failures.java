package acutance.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns what a command throws into a line on standard error. A {@link ParameterException} is a wrong call and exits
 * with 2; anything else is a failure and exits with 1.
 */
final class Failures implements IExecutionStrategy, IParameterExceptionHandler, IExecutionExceptionHandler {
    private static final String PREFIX = "acutance: ";

    @Override
    public int execute(ParseResult parsed) {
        try {
            return new RunLast().execute(parsed);
        } catch (OutOfMemoryError full) {
            return report(parsed.commandSpec().commandLine().getErr(), "", full);
        }
    }

    @Override
    public int handleParseException(ParameterException wrong, String[] args) {
        PrintWriter err = wrong.getCommandLine().getErr();
        // The window takes one picture and no options, so more than that was meant for a command.
        boolean noCommand = wrong.getCommandLine().getParent() == null && args.length > 1 && !args[0].startsWith("-");
        String commands =
                String.join(", ", wrong.getCommandLine().getSubcommands().keySet());
        say(
                err,
                noCommand
                        ? "'" + args[0] + "' is not a command; begin with one of " + commands
                        : String.valueOf(wrong.getMessage()));
        List<String> near =
                wrong instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String guess = near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ";
        err.println(guess + "See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        err.flush();
        return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine line, ParseResult parsed) {
        return report(line.getErr(), "", failure);
    }

    /** Says what went wrong, after {@code subject}, and gives the exit code. */
    static int report(PrintWriter err, String subject, Throwable failure) {
        say(err, subject + message(failure));
        if (System.getenv("ACUTANCE_TRACE") != null) {
            failure.printStackTrace(err);
            err.flush();
        }
        return ExitCode.SOFTWARE;
    }

    static String message(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "there is not enough memory; use a smaller input, or a machine with more";
        }
        Throwable cause = failure instanceof UncheckedIOException wrapped ? wrapped.getCause() : failure;
        if ((cause instanceof IOException || cause instanceof IllegalArgumentException) && cause.getMessage() != null) {
            return cause.getMessage();
        }
        return "this is a fault in Acutance (" + failure + "); set ACUTANCE_TRACE=1 for the details to report";
    }

    /** A file's name can hold anything, so control characters are kept from the terminal. */
    static void say(PrintWriter err, String message) {
        err.println(PREFIX + message.replaceAll("\\p{Cc}+", " "));
        err.flush();
    }
}
