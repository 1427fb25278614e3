package acutance.ui.model;

import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Samples;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/** Restores a shaken sample while the user chooses a picture, so that Java has compiled the search and the solve by then. */
public final class WarmUp {
    private WarmUp() {}

    /**
     * On one core, and the memory is given back. A failure is not reported, since nobody asked for this.
     *
     * @param over asked from another thread
     */
    public static void begin(BooleanSupplier over) {
        Samples.shaken()
                .ifPresent(sample -> new Background("warm-up", Runnable::run)
                        .run(() -> restored(sample, over), unused -> System.gc(), failure -> {}));
    }

    static Picture restored(Path sample, BooleanSupplier over) throws IOException {
        return new Restorer(Workers.of(1).cancelledWhen(over))
                .restore(PictureFile.read(sample).picture(), RestoreSettings.DEFAULT);
    }
}
