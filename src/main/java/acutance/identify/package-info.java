/** Finds the blur: proposes candidates, tries each, and lets one ranker choose. */
@NullMarked
package acutance.identify;

import org.jspecify.annotations.NullMarked;
