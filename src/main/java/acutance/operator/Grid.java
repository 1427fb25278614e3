package acutance.operator;

import acutance.blur.Axis;
import acutance.numeric.Simd;
import java.util.Arrays;

/**
 * Where each pixel lives in a plane. This is the one place that knows the layout.
 *
 * <p>A row is cut into {@code lanes} strips of {@code period} pixels, and stored phase by phase: first pixel 0 of every
 * strip, then pixel 1 of every strip, and so on.
 *
 * <pre>
 * picture row   a0 a1 a2 | b0 b1 b2 | c0 c1 c2      period 3, lanes 3
 * stored as     a0 b0 c0 | a1 b1 c1 | a2 b2 c2
 * </pre>
 *
 * The period is at least the kernel's width, so the pixels of one phase share no residual and no edge of the prior:
 * relaxing them all at once, in vector lanes, is exactly relaxing them one after another. A step to the right is a step
 * of {@code lanes} in memory, except from the last phase, where it leads to the first phase of the next strip.
 *
 * <p>A margin as large as the kernel surrounds the frame. The open boundary's unknowns lie in it; the residual is zero
 * there, so that no inner loop tests for the border. Nothing here depends on the processor or on the thread count.
 */
public final class Grid {
    private static final int LEAST_PERIOD = 15;
    private static final int MOST_LANES = 128;

    public final Axis across;
    public final Axis down;
    public final int period;
    public final int lanes;
    public final int rowLength;

    /** Rows of 1 where the name holds and 0 elsewhere. */
    public final float[] inFrame;

    public final float[] isUnknown;
    public final float[] hasRightNeighbour;
    public final float[] ones;
    public final float[] zeros;

    private final int[] columns;

    public Grid(Axis across, Axis down) {
        this(across, down, false);
    }

    /** @param narrow whether to keep the strips as narrow as the kernel allows, even if that leaves some lanes empty */
    public Grid(Axis across, Axis down, boolean narrow) {
        this.across = across;
        this.down = down;
        int positions = across.size() + 2 * across.taps();
        int leastPeriod = Math.max(across.taps(), LEAST_PERIOD);
        int strips = positions / leastPeriod + (narrow ? Simd.UNIT * 2 / 3 : 0);
        lanes = Math.max(Simd.UNIT, Math.min(MOST_LANES, strips / Simd.UNIT * Simd.UNIT));
        // An odd period keeps neighbouring rows out of each other's cache sets.
        period = Math.max(leastPeriod, (positions + lanes - 1) / lanes) | 1;
        rowLength = period * lanes;
        columns = new int[positions];
        for (int position = 0; position < positions; position++) {
            columns[position] = position % period * lanes + position / period;
        }
        inFrame = mask(0, across.size() - 1);
        isUnknown = mask(across.first(), across.last());
        hasRightNeighbour = mask(across.first(), across.last() - 1);
        zeros = new float[3 * rowLength];
        ones = new float[rowLength];
        Arrays.fill(ones, 1);
    }

    private float[] mask(int first, int last) {
        float[] mask = new float[rowLength];
        for (int x = first; x <= last; x++) {
            mask[column(x)] = 1;
        }
        return mask;
    }

    public long planeLength() {
        return (down.size() + 2L * (down.taps() + 1)) * rowLength;
    }

    public float[] newPlane() {
        return new float[Math.toIntExact(planeLength())];
    }

    public float[] newRow() {
        return new float[rowLength];
    }

    public void copyRow(float[] plane, int y, float[] into) {
        System.arraycopy(plane, row(y), into, 0, rowLength);
    }

    public void setRow(float[] plane, int y, float[] from) {
        System.arraycopy(from, 0, plane, row(y), rowLength);
    }

    /** Gives each place the value one pixel to its right.  The last place lies in the margin, and may get any. */
    public void takeFromRight(float[] row, float[] into) {
        System.arraycopy(row, lanes, into, 0, rowLength - lanes);
        System.arraycopy(row, 1, into, rowLength - lanes, lanes);
    }

    /** Likewise from the left. */
    public void takeFromLeft(float[] row, float[] into) {
        System.arraycopy(row, 0, into, lanes, rowLength - lanes);
        System.arraycopy(row, rowLength - lanes, into, 1, lanes - 1);
        into[0] = 0;
    }

    /** Zeroes a row, or a wide row. It copies zeros, since arraycopy is fast even before Java has compiled its caller. */
    public void clear(float[] row) {
        System.arraycopy(zeros, 0, row, 0, row.length);
    }

    /** Where row y begins. */
    public int row(int y) {
        return (y + down.taps() + 1) * rowLength;
    }

    /** Where pixel x lies within its row. */
    public int column(int x) {
        return columns[x + across.taps()];
    }

    /** The pixel at a place within a row. */
    public int pixel(int column) {
        return column % lanes * period + column / lanes - across.taps();
    }

    /** The step in memory from a pixel of this phase to the one {@code dx} to its right. */
    public int shift(int phase, int dx) {
        return (Math.floorMod(phase + dx, period) - phase) * lanes + Math.floorDiv(phase + dx, period);
    }

    /** Copies every stride-th pixel of row y, from x on, into picture order. */
    public void read(float[] plane, int x, int y, int stride, float[] into, int at, int count) {
        int row = row(y);
        int first = x + across.taps();
        for (int i = 0; i < count; i++) {
            into[at + i] = plane[row + columns[first + i * stride]];
        }
    }

    /** Copies pixels in picture order into row y, from x on. */
    public void write(float[] plane, int x, int y, float[] from, int at, int count) {
        int row = row(y);
        int first = x + across.taps();
        for (int i = 0; i < count; i++) {
            plane[row + columns[first + i]] = from[at + i];
        }
    }
}
