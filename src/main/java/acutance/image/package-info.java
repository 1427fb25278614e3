/** Pictures as planes of floats, their colour, and measures of error. */
@NullMarked
package acutance.image;

import org.jspecify.annotations.NullMarked;
