package acutance.cli;

import acutance.restore.Restorer;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** The program's entry. */
public final class Main {
    private static final List<String> COMMANDS = List.of("deblur", "blur", "compare", "solve", "reproduce");

    private Main() {}

    public static void main(String[] args) {
        boolean training = args.length == 3 && args[0].equals(Training.FLAG);
        new Thread("acutance-warm-up") {
            {
                setDaemon(true);
            }

            @Override
            public void run() {
                if (!training) {
                    Restorer.warmUp();
                }
            }
        }.start();
        // AWT only decodes and encodes here. The window is JavaFX.
        System.setProperty("java.awt.headless", "true");
        // Start-up time: picocli would load the classes of converters that no option uses, and look for Groovy.
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(
                training
                        ? Training.run(Path.of(args[1]), Integer.parseInt(args[2]))
                        : commandLine(args).execute(args));
    }

    /** Reading a command's annotations takes time, so only the one that is named is built. */
    static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new WindowCommand());
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        Failures failures = new Failures();
        return line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setExecutionStrategy(failures)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
    }

    private static Object command(String name) {
        return switch (name) {
            case "deblur" -> new DeblurCommand();
            case "blur" -> new BlurCommand();
            case "compare" -> new CompareCommand();
            case "solve" -> new SolveCommand();
            case "reproduce" -> new ReproduceCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
