/** What was laid over a picture after it was blurred: borders, lettering and hot pixels. */
@NullMarked
package acutance.overlay;

import org.jspecify.annotations.NullMarked;
