package acutance.experiment;

import acutance.image.Picture;
import acutance.solver.Stop;
import java.util.Optional;

/** One method at work on a {@link TestProblem}. The same method on the same problem always makes the same sweeps. */
public interface Iteration {
    /** Sweep 0. Neither this nor a sweep need measure PSNR and SSIM. */
    Figures start();

    /** Makes one sweep. Empty once it has ended. */
    Optional<Figures> sweep();

    /** Empty while it goes on. */
    Optional<Stop> stop();

    /** A copy of the picture so far. */
    Picture picture();
}
