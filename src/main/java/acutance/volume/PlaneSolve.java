package acutance.volume;

import acutance.engine.Solve;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stack's solve as one of its planes shows it. The rounds that were made for another plane are only reported again.
 */
public final class PlaneSolve implements Solve {
    /** Before this round the result is noisier than the data. */
    private static final int PRESENTABLE = 4;

    private final List<VolumeSolve> colours;
    private final int z;
    private final Picture input;
    private final Workers workers;

    /** The colour whose rounds are being reported, and how many of them have been. */
    private int colour;

    private int round;
    private volatile int reported;
    private volatile @Nullable Stop stop;

    /** @param colours one for each of the input's channels */
    public PlaneSolve(List<VolumeSolve> colours, int z, Picture input, Workers workers) {
        this.colours = colours;
        this.z = z;
        this.input = input;
        this.workers = workers;
    }

    @Override
    public Optional<SweepReport> sweep() {
        if (stop == null && workers.cancelled().getAsBoolean()) {
            stop = Stop.CANCELLED;
        }
        if (stop != null) {
            return Optional.empty();
        }
        VolumeSolve solve = colours.get(colour);
        Optional<SweepReport> made = solve.round(round++);
        if (solve.stop().isPresent() && round >= solve.rounds()) {
            round = 0;
            stop = ++colour == colours.size() || solve.stop().get() == Stop.DIVERGED
                    ? solve.stop().get()
                    : null;
        }
        int count = reported + 1;
        made.ifPresent(unused -> reported = count);
        return made.map(own -> new SweepReport(
                count, own.omega(), own.phase(), own.objective(), own.step(), own.residual(), own.seconds()));
    }

    @Override
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    @Override
    public Picture picture(Region region, int stride) {
        Picture solved = sample(VolumeSolve::result, region, stride);
        Picture before = input.sample(region, stride);
        for (int c = 0; c < solved.channels(); c++) {
            float[] plane = solved.plane(c);
            for (int i = 0; i < plane.length; i++) {
                plane[i] = Float.isNaN(plane[i]) ? before.plane(c)[i] : plane[i];
            }
        }
        return solved;
    }

    @Override
    public Picture residual(Region region, int stride) {
        return sample(VolumeSolve::residual, region, stride);
    }

    private Picture sample(Function<VolumeSolve, Volume> part, Region region, int stride) {
        return input.withPlanes(colours.stream()
                        .map(solve -> part.apply(solve).planes()[z])
                        .toArray(float[][]::new))
                .sample(region, stride);
    }

    @Override
    public int expectedSweeps() {
        return colours.stream().mapToInt(VolumeSolve::expectedRounds).sum();
    }

    @Override
    public double fraction() {
        return stop != null ? 1 : reported / Math.max(expectedSweeps(), reported + 1.0);
    }

    @Override
    public int revision() {
        return reported;
    }

    @Override
    public boolean isPresentable() {
        return reported >= PRESENTABLE;
    }
}
