/** Reads how much blur there is at each place, and of what kind, with a small network. It proposes and rules out, and does not judge. */
@NullMarked
package acutance.survey;

import org.jspecify.annotations.NullMarked;
