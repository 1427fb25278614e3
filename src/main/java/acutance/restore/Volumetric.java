package acutance.restore;

/** Whether a stack through focus is deconvolved in 3-D, or plane by plane. */
public enum Volumetric {
    /** In 3-D if the PSF has depth, and no setting is for flat pictures alone. */
    AUTO,
    YES,
    NO
}
