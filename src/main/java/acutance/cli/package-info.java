/** The command line: a thin front that turns arguments into settings, and failures into a line and an exit code. */
@NullMarked
package acutance.cli;

import org.jspecify.annotations.NullMarked;
