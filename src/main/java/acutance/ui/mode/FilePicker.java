package acutance.ui.mode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, which tests replace. An empty answer means that the user cancelled. */
public interface FilePicker {
    List<Path> open(String title, FileKind kind, @Nullable Path folder, boolean several);

    /** The dialog itself asks before it gives back a file that exists. */
    Optional<Path> save(String title, FileKind kind, @Nullable Path folder, String name);

    Optional<Path> folder(String title, @Nullable Path folder);
}
