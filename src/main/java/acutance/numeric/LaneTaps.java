package acutance.numeric;

/** The terms of weighted sums in which each of {@link #WIDTH} lanes has weights of its own. Its owner refills it. */
public final class LaneTaps {
    /** One vector, or 8 if that is more. Fewer lanes lie closer together in the picture, and so share more of their taps. */
    public static final int WIDTH = Math.max(8, Simd.best().lanes());

    /** Each term's step in memory, and where its lanes' weights begin. */
    public final int[] offsets;

    public final int[] places;

    /** The terms of sum n are those from starts[n] up to starts[n + 1]. */
    public final int[] starts;

    public LaneTaps(int terms, int sums) {
        this(new int[terms], new int[sums + 1]);
    }

    private LaneTaps(int[] places, int[] starts) {
        offsets = new int[places.length];
        this.places = places;
        this.starts = starts;
    }

    /** It shares all else with this one. */
    public LaneTaps withOtherOffsets() {
        return new LaneTaps(places, starts);
    }

    public boolean isEmpty(int sum) {
        return starts[sum] == starts[sum + 1];
    }
}
