package acutance.sweep;

/** The terms of weighted sums in which each of {@link #WIDTH} lanes has weights of its own. Its owner refills it. */
final class LaneTaps {
    /** One vector, or 8 if that is more. Fewer lanes lie closer together in the picture, and so share more of their taps. */
    static final int WIDTH = Math.max(8, Spans.best().lanes());

    /** Each term's step in memory, and where its lanes' weights begin. */
    final int[] offsets;

    final int[] places;

    /** The terms of sum n are those from starts[n] up to starts[n + 1]. */
    final int[] starts;

    LaneTaps(int terms, int sums) {
        this(new int[terms], new int[sums + 1]);
    }

    private LaneTaps(int[] places, int[] starts) {
        offsets = new int[places.length];
        this.places = places;
        this.starts = starts;
    }

    /** It shares all else with this one. */
    LaneTaps withOtherOffsets() {
        return new LaneTaps(places, starts);
    }

    boolean isEmpty(int sum) {
        return starts[sum] == starts[sum + 1];
    }
}
