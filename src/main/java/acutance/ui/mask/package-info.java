/** Painting the part of the picture that is to be restored. */
@NullMarked
package acutance.ui.mask;

import org.jspecify.annotations.NullMarked;
