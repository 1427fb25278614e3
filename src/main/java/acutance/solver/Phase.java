package acutance.solver;

/** How a sweep's ω was chosen. */
public enum Phase {
    /** Given: PSOR. */
    FIXED,
    /** By the ω rule. */
    ADAPTIVE,
    /** By the ω rule, on the shifted problem that finds a start. */
    SHIFTED,
    /** Held at the mean of the last adaptive ones. */
    FROZEN
}
