/** A photographer's data: EXIF, XMP and IPTC, and the tagged directories in which EXIF and TIFF are written. */
@NullMarked
package acutance.codec.metadata;

import org.jspecify.annotations.NullMarked;
