/** The desktop program. Start at {@link Window}. */
@NullMarked
package acutance.ui;

import org.jspecify.annotations.NullMarked;
