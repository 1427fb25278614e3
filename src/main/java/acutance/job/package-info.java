/** Restorations from file to file, and their reports: what the command line and the window share. */
@NullMarked
package acutance.job;

import org.jspecify.annotations.NullMarked;
