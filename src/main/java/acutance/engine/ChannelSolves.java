package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A solve for each channel, where their kernels differ. They keep pace, and a report has the ω of the first that is still going. */
public record ChannelSolves(List<Solve> channels) implements Solve {
    @Override
    public Optional<SweepReport> sweep() {
        List<SweepReport> made =
                channels.stream().flatMap(channel -> channel.sweep().stream()).toList();
        return made.stream()
                .findFirst()
                .map(first -> new SweepReport(
                        first.sweep(),
                        first.omega(),
                        first.phase(),
                        made.stream().mapToDouble(SweepReport::objective).sum(),
                        made.stream().mapToDouble(SweepReport::step).reduce(0, Math::hypot),
                        made.stream()
                                .mapToDouble(SweepReport::residual)
                                .average()
                                .orElseThrow(),
                        made.stream().mapToDouble(SweepReport::seconds).sum()));
    }

    /** The worst of their endings. */
    @Override
    public Optional<Stop> stop() {
        List<Stop> stops =
                channels.stream().flatMap(channel -> channel.stop().stream()).toList();
        return stops.size() < channels.size() ? Optional.empty() : Optional.of(Collections.max(stops));
    }

    @Override
    public Picture picture(Region region, int stride) {
        return joined(channel -> channel.picture(region, stride));
    }

    @Override
    public Picture residual(Region region, int stride) {
        return joined(channel -> channel.residual(region, stride));
    }

    private Picture joined(Function<Solve, Picture> part) {
        List<Picture> parts = channels.stream().map(part).toList();
        return parts.get(0).withPlanes(parts.stream().map(grey -> grey.plane(0)).toArray(float[][]::new));
    }

    @Override
    public int expectedSweeps() {
        return channels.stream().mapToInt(Solve::expectedSweeps).max().orElseThrow();
    }

    @Override
    public double fraction() {
        return channels.stream().mapToDouble(Solve::fraction).average().orElseThrow();
    }

    @Override
    public int revision() {
        return channels.stream().mapToInt(Solve::revision).sum();
    }

    @Override
    public boolean isPresentable() {
        return channels.stream().allMatch(Solve::isPresentable);
    }

    @Override
    public boolean isSolved(Region region) {
        return channels.stream().allMatch(channel -> channel.isSolved(region));
    }

    @Override
    public void favour(Region region) {
        channels.forEach(channel -> channel.favour(region));
    }
}
