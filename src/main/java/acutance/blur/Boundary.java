package acutance.blur;

/** What the blur is taken to have seen beyond the frame. */
public enum Boundary {
    /** The border pixels, repeated outwards. */
    REPLICATE,
    /** An unknown strip of scene, solved for with the rest. */
    OPEN
}
