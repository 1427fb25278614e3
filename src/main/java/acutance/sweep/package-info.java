/** The inner loops of the picture problem: a plain sweep to read and test against, and the vector one. */
@NullMarked
package acutance.sweep;

import org.jspecify.annotations.NullMarked;
