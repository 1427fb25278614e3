package acutance.cli;

import acutance.numeric.Simd;
import acutance.text.FileProblem;
import acutance.ui.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code acutance} with no command: opens the window. */
@Command(
        name = "acutance",
        versionProvider = WindowCommand.Version.class,
        customSynopsis = {"acutance [IMAGE]", "       acutance COMMAND ..."},
        description = "Takes blur out of pictures. With no command, opens the window.",
        footer = "%nTry:   acutance deblur photo.jpg -o sharp.png%nEach command has its own --help.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class WindowCommand implements Callable<Integer> {
    private static final String NO_DISPLAY = "there is no display for the window; start it from a desktop (or ssh -X), "
            + "or use the command line: acutance deblur INPUT -o OUTPUT";
    private static final String NO_GTK = "the window needs GTK 3, which could not be loaded; install it "
            + "(Debian, Ubuntu: apt install libgtk-3-0 libxtst6; Fedora: dnf install gtk3), or use: acutance deblur";

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "IMAGE", description = "A picture to open in the window.")
    @Nullable
    Path image;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Override
    public Integer call() throws IOException {
        if (image != null && !Files.exists(image)) {
            if (!image.toString().contains(".")) {
                throw new ParameterException(spec.commandLine(), "'" + image + "' is neither a command nor a file");
            }
            throw FileProblem.reading(image, new NoSuchFileException(image.toString()));
        }
        String system = System.getProperty("os.name");
        boolean x11 = !system.startsWith("Windows") && !system.startsWith("Mac");
        if (x11 && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw new IOException(NO_DISPLAY);
        }
        // JavaFX warns at every start that it is on the class path, where it works as well.
        Logger toolkit = Logger.getLogger("javafx");
        toolkit.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        try {
            Window.open(image);
        } catch (RuntimeException | LinkageError failure) {
            String remedy = x11 ? remedyFor(failure) : null;
            if (remedy == null) {
                throw failure;
            }
            throw new IOException(remedy, failure);
        } finally {
            // Which also keeps the logger, and so its filter, from being collected until now.
            toolkit.setFilter(null);
        }
        return ExitCode.OK;
    }

    /** JavaFX tells these two apart only in words, deep in a chain of causes. */
    private static @Nullable String remedyFor(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String said = String.valueOf(cause.getMessage());
            if (said.contains("DISPLAY")) {
                return NO_DISPLAY;
            }
            if (cause instanceof UnsatisfiedLinkError || said.contains("GTK") || said.equals("Internal Error")) {
                return NO_GTK;
            }
        }
        return null;
    }

    /** The version from the jar's manifest, and whether this Java runs the fast sweep. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {
                "Acutance " + Objects.requireNonNullElse(version, "(not packaged)"),
                "Java " + System.getProperty("java.version") + ", vector code "
                        + Simd.fallbackReason().map(reason -> "off: " + reason).orElse("on")
            };
        }
    }
}
