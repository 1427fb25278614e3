/**
 * Picture and PSF files. Every failure is an {@link java.io.IOException} whose message is ready for
 * users, and every file is written whole or not at all. Start at {@link PictureFile}.
 */
@NullMarked
package acutance.io;

import org.jspecify.annotations.NullMarked;
