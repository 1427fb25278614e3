/** The experiments of the paper's section 4. Start at {@link Reproduction}. */
@NullMarked
package acutance.experiment.paper;

import org.jspecify.annotations.NullMarked;
