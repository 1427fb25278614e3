package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.WorkingForm;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.Optional;

/** For a picture that is left as it is. */
record NoSolve(Picture input, WorkingForm form) implements Solve {
    @Override
    public Optional<SweepReport> sweep() {
        return Optional.empty();
    }

    @Override
    public Optional<Stop> stop() {
        return Optional.of(Stop.SWEEP_LIMIT);
    }

    @Override
    public Picture picture(Region region, int stride) {
        return form.shown(input.sample(region, stride));
    }

    @Override
    public Picture residual(Region region, int stride) {
        return Reduced.blank(region, stride, 1).picture();
    }

    @Override
    public int expectedSweeps() {
        return 0;
    }

    @Override
    public double fraction() {
        return 1;
    }

    @Override
    public int revision() {
        return 1;
    }
}
