/** Controls that name, draw and edit a blur. */
@NullMarked
package acutance.ui.blur;

import org.jspecify.annotations.NullMarked;
