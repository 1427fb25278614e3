package acutance.denoise;

import acutance.numeric.Simd;
import acutance.numeric.Taps;
import java.util.Arrays;

/** Finds the patches nearby that are most like a given one. For one thread. */
final class Matcher {
    /** The side of the square that is searched; a whole number of vectors. */
    static final int WINDOW = 32;

    private final Patches patches;
    private final int side;
    private final float[] guide;
    private final float[] energies;
    private final Simd simd;

    private final float[] window = new float[WINDOW * (WINDOW + 2)];
    private final float[] distances = new float[WINDOW * WINDOW];
    private final float[] reference;
    private final Taps correlation;

    /** The candidates so far: each is its distance's bits above its place, so that sorting sorts by distance. */
    private final long[] nearest = new long[WINDOW * WINDOW];

    private float lastWorst = Float.MAX_VALUE;

    /** {@code energies} holds the guide's sum of squares over the patch at each position. */
    Matcher(Patches patches, float[] guide, float[] energies, Simd simd) {
        this.patches = patches;
        side = patches.side();
        this.guide = guide;
        this.energies = energies;
        this.simd = simd;
        reference = new float[side * side];
        int[] offsets = new int[side * side];
        Arrays.setAll(offsets, i -> i / side * WINDOW + i % side);
        correlation = new Taps(offsets, reference);
    }

    /** Fills {@code group} with the top left pixels of the best matches. The patch at (x, y) is always among them. */
    void match(int x, int y, int[] group) {
        int width = patches.width();
        int across = Math.min(WINDOW, width);
        int down = Math.min(WINDOW, patches.height());
        int left = Math.max(0, Math.min(width - across, x - (WINDOW - side) / 2));
        int top = Math.max(0, Math.min(patches.height() - down, y - (WINDOW - side) / 2));
        for (int row = 0; row < down; row++) {
            System.arraycopy(guide, (top + row) * width + left, window, row * WINDOW, across);
        }
        for (int i = 0; i < side * side; i++) {
            reference[i] = -2 * guide[(y + i / side) * width + x + i % side];
        }
        // ‖a − b‖² = ‖a‖² + ‖b‖² − 2a·b, and the last term for all b at once is one weighted sum.
        int rows = down - side + 1;
        int columns = across - side + 1;
        simd.sum(distances, 0, window, 0, correlation, (rows + 1) / 2 * 2 * WINDOW);

        // The last patch along the row shows about how far the worst member will be, which rules most candidates out.
        int self = y * width + x;
        distances[(y - top) * WINDOW + x - left] = Float.NaN;
        int count = collect(top * width + left, rows, columns, self, x == 0 ? Float.MAX_VALUE : 1.3f * lastWorst);
        if (count < group.length) {
            count = collect(top * width + left, rows, columns, self, Float.MAX_VALUE);
        }
        keepLeast(count, group.length);
        long worst = 0;
        for (int k = 0; k < group.length; k++) {
            long member = nearest[k < count ? k : k % count];
            group[k] = (int) member;
            worst = Math.max(worst, member);
        }
        lastWorst = Float.intBitsToFloat((int) (worst >> 32));
    }

    /** Lists the patch itself, whose own distance is marked NaN, and the others that are nearer than the bound. */
    private int collect(int corner, int rows, int columns, int self, float bound) {
        int boundBits = Float.floatToRawIntBits(bound);
        float own = energies[self];
        nearest[0] = -(1L << 32) | self;
        int count = 1;
        for (int row = 0; row < rows; row++) {
            int start = corner + row * patches.width();
            for (int column = 0; column < columns; column++) {
                float distance = own + energies[start + column] + distances[row * WINDOW + column];
                int bits = Float.floatToRawIntBits(distance) & Integer.MAX_VALUE;
                nearest[count] = (long) bits << 32 | (start + column);
                count += (bits - boundBits) >>> 31;
            }
        }
        return count;
    }

    /** Moves the {@code wanted} least candidates to the front, by quickselect with no branch to mispredict. */
    private void keepLeast(int count, int wanted) {
        int from = 0;
        int to = count;
        while (from < wanted && wanted < to) {
            long a = nearest[from];
            long b = nearest[(from + to) / 2];
            long c = nearest[to - 1];
            // Few are wanted, so a low pivot discards most at the first pass.
            long pivot = to - from > 4 * (wanted - from)
                    ? Math.min(a, Math.min(b, c))
                    : Math.min(Math.max(a, b), Math.max(a, c));
            pivot = Math.min(pivot, Math.max(a, c) - 1);
            int split = from;
            for (int i = from; i < to; i++) {
                long candidate = nearest[i];
                nearest[i] = nearest[split];
                nearest[split] = candidate;
                split += (int) ((candidate - pivot - 1) >>> 63);
            }
            if (split <= wanted) {
                from = split;
            } else {
                to = split;
            }
        }
    }
}
