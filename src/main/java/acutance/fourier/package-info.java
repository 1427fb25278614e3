/** Two-dimensional Fourier transforms of real planes, quick enough to be made thousands of times. */
@NullMarked
package acutance.fourier;

import org.jspecify.annotations.NullMarked;
