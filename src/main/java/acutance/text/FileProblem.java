package acutance.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A failure whose message is ready for users: the file, the cause and, where there is one, the remedy. */
public final class FileProblem extends IOException {
    private static final long serialVersionUID = 1;

    public FileProblem(Path file, String problem) {
        super(file + ": " + problem);
    }

    public FileProblem(Path file, String problem, Throwable cause) {
        super(file + ": " + problem, cause);
    }

    /** A fault on one line of a text file, counted from 1. */
    public FileProblem(Path file, int line, String problem) {
        super(file + ", line " + line + ": " + problem);
    }

    /** Words for the system's refusal to read a file. */
    public static FileProblem reading(Path file, IOException failure) {
        if (failure instanceof FileProblem worded) {
            return worded;
        }
        if (failure instanceof NoSuchFileException) {
            return new FileProblem(file, "no such file; check its name and folder", failure);
        }
        if (Files.isDirectory(file)) {
            return new FileProblem(file, "this is a folder; name a file in it", failure);
        }
        return new FileProblem(file, "cannot be read: " + reason(failure), failure);
    }

    /** Words for the system's refusal to write a file. */
    public static FileProblem writing(Path file, IOException failure) {
        return failure instanceof FileProblem worded
                ? worded
                : new FileProblem(file, "cannot be written: " + reason(failure) + "; choose another place", failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no file can be made in that folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }
}
