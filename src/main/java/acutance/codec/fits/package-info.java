/** FITS, the astronomers' format, through nom-tam-fits. */
@NullMarked
package acutance.codec.fits;

import org.jspecify.annotations.NullMarked;
