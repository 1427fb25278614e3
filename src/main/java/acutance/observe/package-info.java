/** What is measured on a picture, once, whatever its blur turns out to be. */
@NullMarked
package acutance.observe;

import org.jspecify.annotations.NullMarked;
