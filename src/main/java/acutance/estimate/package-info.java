/** Finds the noise and the blur of a picture from the picture alone. */
@NullMarked
package acutance.estimate;

import org.jspecify.annotations.NullMarked;
