/** Reads and writes JPEG. */
@NullMarked
package acutance.codec.jpeg;

import org.jspecify.annotations.NullMarked;
