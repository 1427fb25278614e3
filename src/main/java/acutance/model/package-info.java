/** How a picture came about: its blur, tone curve, noise and bounds. Values only; nothing here measures or solves. */
@NullMarked
package acutance.model;

import org.jspecify.annotations.NullMarked;
