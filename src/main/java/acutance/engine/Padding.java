package acutance.engine;

/** How many unknowns lie outside an open frame: on the left and the right, and above and below. */
public record Padding(int across, int down) {
    static final Padding NONE = new Padding(0, 0);
}
