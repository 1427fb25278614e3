package acutance.experiment.chart;

/** Okabe and Ito's colours, which colour-blind people can tell apart, and which read on light and on dark. */
public final class Palette {
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x808080};

    /** The grey, for what belongs to no run. */
    public static final int NEUTRAL = 6;

    private Palette() {}

    /** The opaque ARGB colour of a line. */
    public static int argb(int index) {
        return 0xFF000000 | COLOURS[index % COLOURS.length];
    }

    /** When the colours run out they come round again, dashed. */
    static boolean isDashed(int index) {
        return index / COLOURS.length % 2 == 1;
    }
}
