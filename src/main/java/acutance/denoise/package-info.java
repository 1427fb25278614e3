/** The patch-grouping denoiser behind the prior {@code patches}. */
@NullMarked
package acutance.denoise;

import org.jspecify.annotations.NullMarked;
