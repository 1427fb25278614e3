/** The main window: menus, opening and exporting, and the frame round the modes. */
@NullMarked
package acutance.ui.shell;

import org.jspecify.annotations.NullMarked;
