/** Opens text files however they were saved, and puts file failures into words for users. */
@NullMarked
package acutance.text;

import org.jspecify.annotations.NullMarked;
