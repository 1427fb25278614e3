package acutance.sweep;

/** The order in which a sweep visits the pixels. */
public enum Order {
    /** Rows, and the pixels in them, in a fresh seeded shuffle each sweep. Vectorised and threaded. */
    SHUFFLED,
    /** Row by row, left to right, one pixel at a time on one thread: the paper's order. */
    NATURAL
}
