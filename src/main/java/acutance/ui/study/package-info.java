/** The Study workspace: the method at work on a simulated blur, sweep by sweep. */
@NullMarked
package acutance.ui.study;

import org.jspecify.annotations.NullMarked;
