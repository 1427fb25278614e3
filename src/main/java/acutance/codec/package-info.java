/** What the readers and writers of all picture formats share. Each format has a package below this one. */
@NullMarked
package acutance.codec;

import org.jspecify.annotations.NullMarked;
