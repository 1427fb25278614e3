package acutance.restore;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.Statistics;
import acutance.image.Compression;
import acutance.overlay.Overlays;
import acutance.solver.SweepReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link BlurQuery}: the slow part of a plan.
 *
 * @param estimate null if the blur was given
 * @param kernelSweeps those that found a shake
 */
record Measurements(
        Psf psf,
        WorkingForm form,
        Statistics statistics,
        Compression compression,
        Overlays overlays,
        @Nullable BlurEstimate estimate,
        List<SweepReport> kernelSweeps) {}
