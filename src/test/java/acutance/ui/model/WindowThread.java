package acutance.ui.model;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Stands in for the window's thread: what is posted to it runs only when the test says so. */
final class WindowThread implements Executor {
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
    private String heard = "";

    @Override
    public synchronized void execute(Runnable task) {
        if (Thread.currentThread().getName().startsWith(heard)) {
            posted.add(task);
        }
    }

    /** Drops what has been posted, and all that other threads will post. */
    synchronized void hearOnly(String thread) {
        heard = thread;
        posted.clear();
    }

    void runUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Runnable task = posted.poll(60, TimeUnit.SECONDS);
            if (task == null) {
                throw new AssertionError("nothing more was posted, and the condition does not hold");
            }
            task.run();
        }
    }
}
