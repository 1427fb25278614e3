/**
 * Blind deconvolution: finds a kernel of any shape from the picture alone, and judges it beside the blurs that have a
 * formula. Start at {@link acutance.blind.BlurSearch}.
 */
@NullMarked
package acutance.blind;

import org.jspecify.annotations.NullMarked;
