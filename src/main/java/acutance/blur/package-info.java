/** Point-spread functions, boundaries, and the blur operator C. */
@NullMarked
package acutance.blur;

import org.jspecify.annotations.NullMarked;
