package acutance.restore;

/** Each {@link Prior}, and those that came after them. */
public enum PriorChoice {
    /** {@link #LEARNED} for a photograph. {@link #EDGES} for photon counts, other measured data and stacks, and where sweeps are compared. */
    AUTO(Prior.EDGES),
    /** {@link #EDGES}, and then a network sets the target and the weights for the last sweeps. */
    LEARNED(Prior.EDGES),
    EDGES(Prior.EDGES),
    PATCHES(Prior.PATCHES),
    SMOOTH(Prior.SMOOTH),
    NONE(Prior.NONE);

    /** The one that it is, or begins with. */
    final Prior prior;

    PriorChoice(Prior prior) {
        this.prior = prior;
    }
}
