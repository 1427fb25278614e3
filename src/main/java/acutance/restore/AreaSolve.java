package acutance.restore;

import acutance.engine.Solve;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.WorkingForm;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.Optional;

/**
 * An area's solve, laid over the solve of those before it, which sweeps first.
 *
 * @param over it is the input's own where the mask is black
 */
record AreaSolve(Solve under, Solve over, Mask mask, Picture input, WorkingForm form) implements Solve {
    @Override
    public Optional<SweepReport> sweep() {
        return under.stop().isEmpty() ? under.sweep() : stop().isEmpty() ? over.sweep() : Optional.empty();
    }

    @Override
    public Optional<Stop> stop() {
        return under.stop()
                .flatMap(first -> first == Stop.CANCELLED || first == Stop.DIVERGED ? Optional.of(first) : over.stop());
    }

    /** {@code over} holds d + m·(x − d), and what is wanted is u + m·(x − u). */
    @Override
    public Picture picture(Region region, int stride) {
        return laid(
                under.picture(region, stride),
                over.picture(region, stride),
                form.shown(input.sample(region, stride)),
                region,
                stride);
    }

    @Override
    public Picture residual(Region region, int stride) {
        Picture before = form.shown(input.sample(region, stride)).mapPlanes(plane -> new float[plane.length]);
        return laid(under.residual(region, stride), over.residual(region, stride), before, region, stride);
    }

    /** Overwrites {@code before}. */
    private Picture laid(Picture below, Picture above, Picture before, Region region, int stride) {
        for (int c = 0; c < before.channels(); c++) {
            float[] lower = below.plane(Math.min(c, below.channels() - 1));
            float[] upper = above.plane(Math.min(c, above.channels() - 1));
            float[] into = before.plane(c);
            for (int y = 0, at = 0; y < before.height(); y++) {
                for (int x = 0; x < before.width(); x++, at++) {
                    float share = mask.at(region.x() + x * stride, region.y() + y * stride);
                    into[at] = share == 0 ? lower[at] : upper[at] + (1 - share) * (lower[at] - into[at]);
                }
            }
        }
        return before;
    }

    @Override
    public double firstResidual() {
        return (under.expectedSweeps() > 0 ? under : over).firstResidual();
    }

    @Override
    public int expectedSweeps() {
        return under.expectedSweeps() + over.expectedSweeps();
    }

    @Override
    public double fraction() {
        double share = (double) over.expectedSweeps() / Math.max(1, expectedSweeps());
        return (1 - share) * under.fraction() + share * over.fraction();
    }

    @Override
    public int revision() {
        return under.revision() + over.revision();
    }

    @Override
    public boolean isPresentable() {
        return (under.expectedSweeps() > 0 ? under : over).isPresentable();
    }

    @Override
    public boolean isSolved(Region region) {
        return under.isSolved(region) && over.isSolved(region);
    }

    @Override
    public void favour(Region region) {
        under.favour(region);
        over.favour(region);
    }

    @Override
    public Optional<String> nextStage() {
        return under.stop().isEmpty()
                ? under.nextStage()
                : over.nextStage().or(() -> Optional.of("next area").filter(name -> over.fraction() == 0));
    }
}
