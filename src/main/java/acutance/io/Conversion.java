package acutance.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Converter}: its process and its temporary folder. Neither outlives it, nor a program that is stopped. */
final class Conversion implements AutoCloseable {
    /** A killed process may hold its files open for a moment. */
    private static final int DYING_SECONDS = 5;

    private final Path folder = Files.createTempDirectory("acutance-");
    private final Thread hook = new Thread(this::end, "acutance-converter");
    private @Nullable Process process;
    private boolean ended;

    Conversion() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            end();
            throw new CancellationException();
        }
    }

    Path file(String name) {
        return folder.resolve(name).toAbsolutePath();
    }

    /** All that it says goes into the file "log". */
    synchronized Process start(List<String> command) throws IOException {
        checkRunning();
        Process started = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(file("log").toFile())
                .start();
        process = started;
        started.getOutputStream().close();
        return started;
    }

    /** A converter that was killed on the way out is not the file's fault. */
    synchronized void checkRunning() {
        if (ended) {
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        end();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized void end() {
        if (ended) {
            return;
        }
        ended = true;
        if (process != null) {
            // The program may be a script that has started the real one.
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            var unused = process.onExit()
                    .completeOnTimeout(process, DYING_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path left : files.toList()) {
                Files.deleteIfExists(left);
            }
            Files.delete(folder);
        } catch (IOException held) {
            // The system clears its temporary folder in time, and the picture or the first failure matters more.
        }
    }
}
