/** Finds the blur: proposes candidates, and checks the likeliest on a test restoration. */
@NullMarked
package acutance.identify;

import org.jspecify.annotations.NullMarked;
