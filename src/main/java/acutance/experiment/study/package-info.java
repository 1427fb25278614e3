/** Lessons on the method: a sharp picture is blurred, and restored by the paper's solver and nothing else. */
@NullMarked
package acutance.experiment.study;

import org.jspecify.annotations.NullMarked;
