package acutance.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the items of a loop on several threads. Items are handed out one at a time, so a result must never depend on
 * which thread took which item.
 *
 * @param threads how many threads work at once, the calling one included
 * @param cancelled asked before every item, from any thread
 */
public record Workers(int threads, BooleanSupplier cancelled) {
    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "acutance-worker");
        thread.setDaemon(true);
        return thread;
    });

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
        }
    }

    /** One thread a core, never cancelled. */
    public static Workers allCores() {
        return of(Runtime.getRuntime().availableProcessors());
    }

    /** So many threads, never cancelled. */
    public static Workers of(int threads) {
        return new Workers(threads, () -> false);
    }

    public Workers cancelledWhen(BooleanSupplier condition) {
        return new Workers(threads, condition);
    }

    /** Throws {@link CancellationException} if the work has been cancelled. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Calls {@code body} for 0 ≤ i &lt; count. Returns, or throws the first failure, once every thread is done. */
    public void forEach(int count, IntConsumer body) {
        forEachWith(count, () -> body);
    }

    /** As {@link #forEach}, but each thread gets a body of its own, which may hold scratch space. */
    public void forEachWith(int count, Supplier<? extends IntConsumer> bodies) {
        int helpers = Math.max(0, Math.min(threads, count) - 1);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Semaphore done = new Semaphore(0);
        Runnable share = () -> {
            try {
                IntConsumer body = bodies.get();
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    checkCancelled();
                    body.accept(i);
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                done.release();
            }
        };
        for (int i = 0; i < helpers; i++) {
            POOL.execute(share);
        }
        share.run();
        done.acquireUninterruptibly(helpers + 1);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
