package acutance.ui.model;

/** What the picture on screen is. */
public enum ResultStatus {
    /** The input, untouched. */
    INPUT,
    /** A part of the picture, with the current settings. */
    PREVIEW,
    /** The whole picture, still being solved. */
    SOLVING,
    /** The whole picture, with the current settings: what Export writes. */
    RESULT,
    /** As {@link #RESULT}, but stopped early. */
    STOPPED,
    /** Made with other settings. */
    OUTDATED
}
