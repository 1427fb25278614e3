package acutance.restore;

/** What a restored picture is expected to look like. */
public enum Prior {
    /** Total variation: smooth areas between sharp edges. */
    EDGES,
    /** Patches that resemble other patches nearby. The best picture, and the slowest. */
    PATCHES,
    /** Tikhonov on the gradient: smooth everywhere. */
    SMOOTH,
    /** Nothing, as in the paper. Noise grows without bound. */
    NONE
}
