package acutance.blur;

/**
 * The blur operator along one direction. Positions count from the frame's first pixel. Scene position p spreads into
 * frame positions p + i − centre, for each tap i.
 *
 * @param size of the frame
 * @param taps of the kernel
 */
public record Axis(int size, int taps, Boundary boundary) {
    public int centre() {
        return taps / 2;
    }

    /** The first position whose light reaches the frame. */
    public int sceneFirst() {
        return centre() - (taps - 1);
    }

    public int sceneLast() {
        return size - 1 + centre();
    }

    /** The first position that is an unknown of its own. */
    public int first() {
        return boundary == Boundary.OPEN ? sceneFirst() : 0;
    }

    public int last() {
        return boundary == Boundary.OPEN ? sceneLast() : size - 1;
    }

    public int unknowns() {
        return last() - first() + 1;
    }

    /** Which unknown, counted from 0, gives a scene position its value. */
    public int indexOf(int position) {
        return Math.max(first(), Math.min(last(), position)) - first();
    }

    /** The first scene position that holds this unknown's value: a replicated border pixel stands for a whole strip. */
    public int firstCopy(int unknown) {
        return unknown == first() ? sceneFirst() : unknown;
    }

    public int lastCopy(int unknown) {
        return unknown == last() ? sceneLast() : unknown;
    }

    /** The first tap by which a scene position reaches the frame. */
    public int firstTap(int position) {
        return Math.max(0, centre() - position);
    }

    public int lastTap(int position) {
        return Math.min(taps - 1, size - 1 + centre() - position);
    }

    /** Whether the unknown spreads as the whole kernel, neither cut by the frame nor folded. */
    public boolean isInterior(int unknown) {
        return firstCopy(unknown) == lastCopy(unknown) && firstTap(unknown) == 0 && lastTap(unknown) == taps - 1;
    }
}
