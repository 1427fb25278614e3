package acutance.engine;

import java.util.function.LongSupplier;

/**
 * Tells what fits, before anything is allocated.
 *
 * @param heap gives the bytes that can still be allocated
 */
public record Memory(LongSupplier heap) {
    public static final Memory HEAP = new Memory(Memory::freeHeap);

    private static final long MEGABYTE = 1 << 20;

    /** Left for everything small, and for the collector to work in. */
    public static final long RESERVE = 32 * MEGABYTE;

    /** With less than this in use, garbage is not worth a collection. */
    private static final long LITTLE = 400 * MEGABYTE;

    /** The bytes that are free, after a collection if they seem fewer than {@code wanted}. */
    public long free(long wanted) {
        if (wanted + RESERVE > heap.getAsLong()) {
            // What looks taken may be only an earlier run's garbage.
            System.gc();
        }
        return heap.getAsLong() - RESERVE;
    }

    boolean has(long bytes) {
        return bytes <= free(bytes);
    }

    public void require(long bytes) {
        if (!has(bytes)) {
            throw refusal(bytes);
        }
    }

    public IllegalArgumentException refusal(long bytes) {
        long needed = bytes + RESERVE;
        long available = heap.getAsLong();
        return new IllegalArgumentException("this run needs " + needed / MEGABYTE + " MB of memory and "
                + available / MEGABYTE + " MB are free; crop the picture, work in grey, "
                + "or allow more with ACUTANCE_JAVA_OPTIONS=-Xmx"
                + ((Runtime.getRuntime().maxMemory() - available + needed) / (1024 * MEGABYTE) + 1) + "g");
    }

    /** Frees an earlier stage's planes. Left to itself, Java would take more from the system first. */
    void sweepUp() {
        if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > LITTLE) {
            System.gc();
        }
    }

    private static long freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
