/** Reads and writes TIFF. */
@NullMarked
package acutance.codec.tiff;

import org.jspecify.annotations.NullMarked;
