package acutance.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.codec.StoredPicture;
import acutance.text.FileProblem;
import acutance.text.Quoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that turns a format which we cannot decode into one that we can. It is used where it is installed. */
record Converter(String format, String program, String debianPackage, String resultName, List<String> options) {
    private static final int MOST_SECONDS = 180;

    /** It turns the picture upright by itself, and a PNG keeps more than 8 bits. */
    static Converter heif(String format) {
        return new Converter(format, "heif-convert", "libheif-examples", "result.png", List.of());
    }

    /** With the camera's white balance, as a 16-bit TIFF with sRGB's curve, which is what linear light takes it to have. */
    static Converter raw(String format) {
        return new Converter(
                "camera raw (" + format + ")",
                "dcraw_emu",
                "libraw-bin",
                "result.tif",
                List.of("-w", "-6", "-T", "-g", "2.4", "12.92", "-Z"));
    }

    interface Reader {
        StoredPicture read(Path converted) throws IOException;
    }

    StoredPicture read(Path file, Reader reader) throws IOException {
        Path folder = Files.createTempDirectory("acutance-");
        try {
            run(file, folder);
            // A file with several pictures gives result-1, result-2 and so on. Depth maps have words in their names.
            List<Path> results = list(folder).stream()
                    .filter(path -> path.getFileName().toString().matches("result(-\\d+)?\\.\\w+"))
                    .toList();
            if (results.isEmpty()) {
                throw failure(file, folder);
            }
            StoredPicture stored = reader.read(results.get(0)).withNote("converted by " + program);
            return results.size() > 1 ? stored.withNote("first of " + results.size() + " pictures") : stored;
        } finally {
            for (Path left : list(folder)) {
                Files.deleteIfExists(left);
            }
            Files.delete(folder);
        }
    }

    /** No shell sees the names, and as they are absolute, none can pass for an option. */
    private void run(Path file, Path folder) throws IOException {
        String input = file.toAbsolutePath().toString();
        String result = folder.resolve(resultName).toAbsolutePath().toString();
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(options);
        command.addAll(options.isEmpty() ? List.of(input, result) : List.of(result, input));
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
        } catch (IOException absent) {
            throw new FileProblem(
                    file,
                    format + " is read through " + program
                            + ", which was not found; install it (Debian, Ubuntu: apt install " + debianPackage
                            + "), or export the picture as PNG or TIFF first",
                    absent);
        }
        try {
            process.getOutputStream().close();
            if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw failure(file, folder);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroyForcibly();
        }
    }

    private FileProblem failure(Path file, Path folder) throws IOException {
        String said = new String(Files.readAllBytes(folder.resolve("log")), UTF_8)
                .strip()
                .lines()
                .reduce("no reason given", (earlier, last) -> last);
        return new FileProblem(
                file,
                program + " could not read this " + format + " file ("
                        + Quoting.excerpt(said.replace(file.toAbsolutePath().toString(), "it"), 100)
                        + "); export it as PNG or TIFF first");
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
