/** Pictures on screen: zoom, pan, and drawing only what is visible. Start at {@link PictureView}. */
@NullMarked
package acutance.ui.viewer;

import org.jspecify.annotations.NullMarked;
