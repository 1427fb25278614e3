/** Small controls that know nothing of the open picture. */
@NullMarked
package acutance.ui.controls;

import org.jspecify.annotations.NullMarked;
