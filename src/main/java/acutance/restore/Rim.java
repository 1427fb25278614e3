package acutance.restore;

/** How many unknowns lie outside an open frame: on the left and the right, and above and below. */
record Rim(int across, int down) {
    static final Rim NONE = new Rim(0, 0);
}
