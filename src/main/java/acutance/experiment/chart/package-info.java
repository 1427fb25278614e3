/** Line charts: their data, scales and drawing, shared by the window and by exported pictures. No JavaFX. */
@NullMarked
package acutance.experiment.chart;

import org.jspecify.annotations.NullMarked;
