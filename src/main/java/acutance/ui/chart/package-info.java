/** Shows a chart in the window. */
@NullMarked
package acutance.ui.chart;

import org.jspecify.annotations.NullMarked;
