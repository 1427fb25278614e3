/** The window's Compare mode: several choices of ω on the open picture, side by side or as a scan. */
@NullMarked
package acutance.ui.compare;

import org.jspecify.annotations.NullMarked;
