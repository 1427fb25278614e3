/** The Restore mode: the picture, the side panel, the charts and the status bar. */
@NullMarked
package acutance.ui.restore;

import org.jspecify.annotations.NullMarked;
