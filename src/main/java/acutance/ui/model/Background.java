package acutance.ui.model;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Does jobs one after another on a thread of its own, and hands each outcome to the window's thread. */
public final class Background {
    private final ExecutorService thread;
    private final Executor window;

    public Background(String name, Executor window) {
        this.window = window;
        thread = Executors.newSingleThreadExecutor(task -> {
            Thread made = new Thread(task, "acutance-" + name);
            made.setDaemon(true);
            return made;
        });
    }

    /** Exactly one of {@code done} and {@code failed} is called. A cancelled job fails with {@link CancellationException}. */
    public <T> void run(Callable<T> job, Consumer<T> done, Consumer<Throwable> failed) {
        if (thread.isShutdown()) {
            failed.accept(new CancellationException());
            return;
        }
        thread.execute(() -> {
            try {
                T outcome = job.call();
                window.execute(() -> done.accept(outcome));
            } catch (Exception | Error failure) {
                window.execute(() -> failed.accept(failure));
            }
        });
    }

    /** Reports from inside a job. */
    public void post(Runnable report) {
        window.execute(report);
    }

    /** Takes no more jobs, and waits for those begun: a file that is being written is finished. */
    public void finish() {
        thread.shutdown();
        try {
            thread.awaitTermination(5, TimeUnit.MINUTES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
