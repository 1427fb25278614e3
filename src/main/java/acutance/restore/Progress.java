package acutance.restore;

import acutance.solver.SweepReport;
import java.util.OptionalDouble;

/**
 * One sweep of a restoration.
 *
 * @param error ‖x − x*‖ / ‖x*‖, when the original is known
 */
public record Progress(SweepReport report, OptionalDouble error) {}
