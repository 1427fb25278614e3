package acutance.ui.model;

import acutance.io.Sample;
import acutance.io.Samples;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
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
        Background thread = new Background("warm-up", Runnable::run);
        Restorer restorer = new Restorer(Workers.of(1).cancelledWhen(over));
        for (Sample sample : Samples.all()) {
            if (sample.name().equals("cat")) {
                thread.run(
                        () -> restorer.restore(Document.read(sample).picture(), RestoreSettings.DEFAULT),
                        unused -> System.gc(),
                        failure -> {});
            }
        }
    }
}
