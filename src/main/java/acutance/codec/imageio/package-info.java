/** Decodes through ImageIO, and turns its rasters into pictures. BMP, GIF and WebP need no more. */
@NullMarked
package acutance.codec.imageio;

import org.jspecify.annotations.NullMarked;
