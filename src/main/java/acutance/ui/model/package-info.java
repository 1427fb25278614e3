/** The window's state and its background work, with no controls, so that it is tested without a window. */
@NullMarked
package acutance.ui.model;

import org.jspecify.annotations.NullMarked;
