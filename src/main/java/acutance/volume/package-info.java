/** Deconvolves a stack through focus in three dimensions. It knows no files and no settings. */
@NullMarked
package acutance.volume;

import org.jspecify.annotations.NullMarked;
