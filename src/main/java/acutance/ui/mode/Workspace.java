package acutance.ui.mode;

import acutance.image.Region;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import java.io.IOException;
import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What the main window gives a {@link Mode}. Use it on the window's thread. */
public interface Workspace {
    /** The open picture, with its original if that is known; null when none is open. */
    ObservableValue<@Nullable Document> document();

    ObservableValue<RestoreSettings> settings();

    /** The latest plan that was made for the open picture, perhaps for other settings. */
    ObservableValue<@Nullable Plan> plan();

    /** The part of the picture in view in the Restore mode, cut down about its middle to at most so many pixels. */
    Region visibleRegion(long mostPixels);

    Dialogs dialogs();

    Notices notices();

    /** Where to write files: the window waits for these jobs before it closes. */
    Background files();

    /**
     * Asks where to save, writes there in the background, and reports the outcome.
     *
     * @param ending added to the open picture's name to suggest one for the file, such as "-history.csv"
     */
    void save(String title, FileKind kind, String ending, Writing writing);

    /** Writes one file. */
    interface Writing {
        void to(Path file) throws IOException;
    }

    /** Switches to the Restore mode, takes these settings and deblurs the whole picture with them. */
    void adopt(RestoreSettings settings);

    /** As {@link #adopt(RestoreSettings)}, but takes an ended solve of the whole picture as the result. */
    void adopt(RestoreSettings settings, Restoration whole);
}
