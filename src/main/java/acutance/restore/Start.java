package acutance.restore;

/** The picture from which the sweeps begin. */
public enum Start {
    INPUT,
    BLACK,
    WHITE
}
