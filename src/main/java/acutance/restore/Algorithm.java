package acutance.restore;

/** Which of the paper's methods restores a picture. */
public enum Algorithm {
    APSOR,
    APSOR_FREEZE,
    APSOR_SHIFT,
    PSOR
}
