package acutance.numeric;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Calls each vector loop of a sweep until Java has compiled it: the Vector API is a hundred times slower before that. The
 * spans are short, so that each method is compiled once, as a whole, and not first in mid-loop.
 */
public final class WarmUp {
    private static final int LOOPS = 9;

    /** Few, since these slow calls take time from the compiler that they are waiting for. */
    private static final int CALLS = 60;

    private static final int MOST_ROUNDS = 200;

    /** A call is much quicker than this once its loop is compiled, and much slower before. */
    private static final long COMPILED_NANOS = 200;

    /** Left to the compiler between rounds. */
    private static final long REST_NANOS = 8_000_000;

    private static final int LENGTH = 2 * Simd.UNIT;

    private final Simd simd = Simd.best();
    private final Taps taps = new Taps(new int[] {0, 1}, new float[2]);
    private final float[] row = new float[8 * Simd.UNIT];
    private final float[] ones = new float[LENGTH];
    private final RowSystem work = new RowSystem(row, row, 1, row, row, row.length, Simd.UNIT, Simd.UNIT);

    private WarmUp() {
        Arrays.fill(ones, 1);
    }

    public static void run() {
        WarmUp warmUp = new WarmUp();
        boolean[] compiled = new boolean[LOOPS];
        int left = LOOPS;
        for (int round = 0; round < MOST_ROUNDS && left > 0; round++) {
            for (int loop = 0; loop < LOOPS; loop++) {
                if (!compiled[loop] && warmUp.isQuick(loop)) {
                    compiled[loop] = true;
                    left--;
                }
            }
            LockSupport.parkNanos(REST_NANOS);
        }
    }

    private boolean isQuick(int loop) {
        long start = System.nanoTime();
        for (int call = 0; call < CALLS; call++) {
            call(loop);
        }
        return System.nanoTime() - start < CALLS * COMPILED_NANOS;
    }

    private void call(int loop) {
        switch (loop) {
            case 0 -> simd.squaredDistance(row, 0, row, 0, row, 0, LENGTH);
            // Long enough for both of its loops.
            case 1 -> simd.sum(row, 0, row, 0, taps, 5 * Simd.UNIT);
            case 2 -> simd.addScaled(row, 0, row, 0, 1, row, LENGTH);
            case 3 -> simd.addEdge(work, 0, LENGTH, row, 0, row, 0);
            case 4 -> simd.relax(work, 0, Simd.UNIT, 0, 0);
            case 5 -> simd.extrapolate(row, row, 0, 1, LENGTH);
            case 6 -> simd.addSquaredDifference(row, 0, row, 0, 1, 1, LENGTH);
            case 7 -> simd.dot(row, 0, row, 0, LENGTH);
            default -> simd.inversePower(row, 0, ones, 0, row, LENGTH);
        }
    }
}
