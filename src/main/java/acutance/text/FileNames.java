package acutance.text;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
