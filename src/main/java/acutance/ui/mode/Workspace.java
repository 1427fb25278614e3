package acutance.ui.mode;

import acutance.ui.model.Background;
import acutance.ui.model.Notices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** What the main window gives a {@link Mode}. Use it on the window's thread. */
public interface Workspace {
    Dialogs dialogs();

    Notices notices();

    /** Does a job on files in the background. The window says so meanwhile, reports a failure, and waits for it before it closes. */
    <T> void fileTask(String description, Callable<T> job, Consumer<T> done);

    /** Asks where to save, writes there in the background, and reports the outcome. */
    void saveAs(String title, FileKind kind, String suggestedName, Writing writing);

    /** The same, with this ending on the open picture's name as the suggestion, such as "-history.csv". */
    void save(String title, FileKind kind, String ending, Writing writing);

    /** Where to write files: the window waits for these jobs before it closes. */
    Background files();

    /** Writes one file. */
    interface Writing {
        void to(Path file) throws IOException;
    }
}
