package acutance.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.codec.StoredPicture;
import acutance.text.FileProblem;
import acutance.text.Quoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A program that turns a format which we cannot decode into one that we can. It is used where it is installed.
 *
 * @param arguments among which {@link #INPUT} and {@link #RESULT} stand for the files
 * @param patience how long it may take
 */
record Converter(
        String format,
        String program,
        String debianPackage,
        String resultName,
        List<String> arguments,
        Duration patience) {
    static final String INPUT = "INPUT";
    static final String RESULT = "RESULT";

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** It turns the picture upright by itself, and a PNG keeps more than 8 bits. */
    static Converter heif(String format) {
        return new Converter(
                format, "heif-convert", "libheif-examples", "result.png", List.of(INPUT, RESULT), PATIENCE);
    }

    /**
     * With the camera's white balance and no brightening, as a 16-bit TIFF with sRGB's curve.
     *
     * @param statesWhite whether the file gives the level at which its sensor saturates, as a DNG does. Otherwise LibRaw may lower
     *     its own figure by up to a quarter, to the greatest value, without which saturated areas can turn pink
     */
    static Converter raw(String format, boolean statesWhite) {
        List<String> arguments = new ArrayList<>(statesWhite ? List.of("-c", "0") : List.of());
        arguments.addAll(List.of("-w", "-W", "-6", "-T", "-g", "2.4", "12.92", "-Z", RESULT, INPUT));
        return new Converter(
                "camera raw (" + format + ")",
                "dcraw_emu",
                "libraw-bin",
                "result.tif",
                List.copyOf(arguments),
                PATIENCE);
    }

    interface Reader {
        StoredPicture read(Path converted) throws IOException;
    }

    /** The program is given {@code content} in place of the file, unless that is null. */
    StoredPicture read(Path file, byte @Nullable [] content, Reader reader) throws IOException {
        try (Conversion conversion = new Conversion()) {
            Path input = content == null ? file.toAbsolutePath() : Files.write(conversion.file("input"), content);
            Path result = conversion.file(resultName);
            int status = run(file, input, result, conversion);
            conversion.checkRunning();
            if (status != 0 || !Files.exists(result)) {
                String said = new String(Files.readAllBytes(conversion.file("log")), UTF_8)
                        .strip()
                        .lines()
                        .reduce(
                                status == 0 ? "it wrote no picture" : "it ended with status " + status,
                                (earlier, last) -> last);
                throw failure(file, Quoting.excerpt(said.replace(input.toString(), "it"), 100));
            }
            return reader.read(result).withNote("converted by " + program);
        }
    }

    /** Gives the exit status. No shell sees the names, and as they are absolute, none can pass for an option. */
    private int run(Path file, Path input, Path result, Conversion conversion) throws IOException {
        List<String> command = new ArrayList<>(List.of(program));
        for (String argument : arguments) {
            command.add(
                    argument.equals(INPUT) ? input.toString() : argument.equals(RESULT) ? result.toString() : argument);
        }
        Process process;
        try {
            process = conversion.start(command);
        } catch (IOException absent) {
            throw new FileProblem(
                    file,
                    format + " is read through " + program
                            + ", which was not found; install it (Debian, Ubuntu: apt install " + debianPackage
                            + "), or export the picture as PNG or TIFF first",
                    absent);
        }
        try {
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw failure(file, "it had not finished after " + patience.toSeconds() + " s, and was stopped");
            }
            return process.exitValue();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private FileProblem failure(Path file, String reason) {
        return new FileProblem(
                file,
                program + " could not read this " + format + " file (" + reason + "); export it as PNG or TIFF first");
    }
}
