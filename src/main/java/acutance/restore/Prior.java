package acutance.restore;

/** What a restored picture is expected to look like. */
public enum Prior {
    /** Smooth areas between sharp edges: a non-convex (hyper-Laplacian) penalty on the gradient. */
    EDGES,
    /** Patches that resemble other patches nearby. It is the slowest. */
    PATCHES,
    /** Tikhonov on the gradient: smooth everywhere. */
    SMOOTH,
    /** Nothing, as in the paper. Noise grows without bound. */
    NONE
}
