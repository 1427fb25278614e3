/** Restore settings as text: in settings files, in PNGs and on the command line. */
@NullMarked
package acutance.settings;

import org.jspecify.annotations.NullMarked;
