/** Two-dimensional Fourier transforms of real planes, quick enough to be made thousands of times; and Wiener's filter. */
@NullMarked
package acutance.fourier;

import org.jspecify.annotations.NullMarked;
