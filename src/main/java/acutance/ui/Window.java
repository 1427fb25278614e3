package acutance.ui;

import java.nio.file.Path;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Starts the desktop program. */
public final class Window {
    private Window() {}

    /** Shows the window, with a picture open if one is named, and returns when it has closed. Call it once. */
    public static void open(@Nullable Path image) {
        Application.launch(
                AcutanceApplication.class,
                image == null
                        ? new String[0]
                        : new String[] {image.toAbsolutePath().toString()});
    }
}
