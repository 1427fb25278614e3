/** What the main window and each of its modes offer one another. */
@NullMarked
package acutance.ui.mode;

import org.jspecify.annotations.NullMarked;
