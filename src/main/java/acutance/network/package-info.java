/** Runs the convolutional networks that src/train makes, a row at a time. */
@NullMarked
package acutance.network;

import org.jspecify.annotations.NullMarked;
