/** Shares loops between threads, and lets them be cancelled. */
@NullMarked
package acutance.parallel;

import org.jspecify.annotations.NullMarked;
