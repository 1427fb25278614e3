/** The priors: how each sets the weights and the anchor of a picture problem from sweep to sweep. */
@NullMarked
package acutance.prior;

import org.jspecify.annotations.NullMarked;
