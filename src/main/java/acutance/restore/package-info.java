/** Settings in, restoration out: the one door for the window and the command line. Start at {@link Restorer}. */
@NullMarked
package acutance.restore;

import org.jspecify.annotations.NullMarked;
