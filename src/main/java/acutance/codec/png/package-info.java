/** Reads and writes PNG. */
@NullMarked
package acutance.codec.png;

import org.jspecify.annotations.NullMarked;
