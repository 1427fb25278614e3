/** Arithmetic that knows no blur: vector loops, the FFT, filters, quantiles and the flood fill. */
@NullMarked
package acutance.numeric;

import org.jspecify.annotations.NullMarked;
