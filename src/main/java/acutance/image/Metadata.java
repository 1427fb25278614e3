package acutance.image;

/** How much of a photograph's EXIF, XMP and IPTC data goes into an export. */
public enum Metadata {
    /** All but where it was taken. */
    NO_PLACE,
    ALL,
    NONE
}
