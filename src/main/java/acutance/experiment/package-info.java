/** Solves one picture with several choices of ω, and sets the results side by side. */
@NullMarked
package acutance.experiment;

import org.jspecify.annotations.NullMarked;
