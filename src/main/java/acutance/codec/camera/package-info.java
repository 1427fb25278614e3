/** What the converters of HEIC, AVIF and raw files leave behind, read from the files themselves. */
@NullMarked
package acutance.codec.camera;

import org.jspecify.annotations.NullMarked;
