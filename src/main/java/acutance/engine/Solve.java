package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.Optional;

/** The sweeps of a restoration, and what they have made so far. Regions are in the input's own pixels. */
public interface Solve {
    /** Makes one sweep. Empty once it has ended. */
    Optional<SweepReport> sweep();

    /** The relative residual before the first sweep; NaN where it is not known yet. */
    default double firstResidual() {
        return Double.NaN;
    }

    /** Empty while it goes on. */
    Optional<Stop> stop();

    /** Every stride-th pixel, in stored values, and with the channels that are solved. */
    Picture picture(Region region, int stride);

    /** The same of d − Cx. It is 0 where the data are ignored. */
    Picture residual(Region region, int stride);

    /** About how many sweeps it will have made in the end. */
    int expectedSweeps();

    /** The share of the work that is done. */
    double fraction();

    /** Grows whenever the picture changes. */
    int revision();

    /** Whether the picture is better than its input yet. */
    default boolean isPresentable() {
        return revision() > 0;
    }

    /** Whether a region shows sweeps at the picture's own size. */
    default boolean isSolved(Region region) {
        return isPresentable();
    }

    /** Whether it is one run of the solver, at the picture's own size and from a plain start. */
    default boolean isDirect() {
        return false;
    }

    /** Present if the next sweep begins a stage: the name of its size, or no text for a further part of the same size. */
    default Optional<String> nextStage() {
        return Optional.empty();
    }

    /** Asks for this part to be done first, if the work is split. */
    default void favour(Region region) {}
}
