/** Pictures of counted light: their noise, their sky and their stars. */
@NullMarked
package acutance.counts;

import org.jspecify.annotations.NullMarked;
