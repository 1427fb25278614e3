package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;
import java.util.function.LongSupplier;

/**
 * Refuses a run that cannot fit, before it allocates anything.
 *
 * @param free gives the bytes that can still be allocated
 */
record Memory(LongSupplier free) {
    static final Memory HEAP = new Memory(Memory::freeHeap);

    private static final long MEGABYTE = 1 << 20;

    /** Left for everything small, and for the collector to work in. */
    static final long RESERVE = 32 * MEGABYTE;

    /** A prior's planes have the problem's margins, and a picture's do not. */
    void require(BlurOperator blur, int channels, int priorPlanes, int picturePlanes, Workers workers) {
        long plane = (long) Float.BYTES * blur.across().size() * blur.down().size();
        long needed =
                PictureProblem.bytes(blur, channels, priorPlanes, workers.threads()) + picturePlanes * plane + RESERVE;
        if (needed > free.getAsLong()) {
            // What looks taken may be only an earlier run's garbage.
            System.gc();
        }
        long available = free.getAsLong();
        if (needed > available) {
            throw new IllegalArgumentException("this run needs " + needed / MEGABYTE + " MB of memory and "
                    + available / MEGABYTE + " MB are free; crop the picture, work in grey, "
                    + "or allow more with ACUTANCE_JAVA_OPTIONS=-Xmx"
                    + ((Runtime.getRuntime().maxMemory() - available + needed) / (1024 * MEGABYTE) + 1) + "g");
        }
    }

    private static long freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
