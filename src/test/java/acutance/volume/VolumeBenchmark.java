package acutance.volume;

import acutance.blur.Microscope;
import acutance.engine.Memory;
import acutance.image.Voxel;
import acutance.parallel.Workers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Deconvolves drawn specimens at several strengths. {@link VolumeRecipe}'s constants are set so that the middle column leads. */
public final class VolumeBenchmark {
    private VolumeBenchmark() {}

    public static void main(String[] args) {
        System.out.println("microscope  specimen  photons  correlation: input, at strength 1/3, 1, 3   light  rounds");
        for (boolean confocal : new boolean[] {false, true}) {
            for (Specimen.Shape shape : Specimen.Shape.values()) {
                for (int peak : confocal ? new int[] {20, 300} : new int[] {100, 1000, 20_000}) {
                    Specimen drawn = Specimen.of(
                            shape,
                            new Microscope(1.2, 560, 1.33, confocal),
                            confocal ? new Voxel(0.07, 0.2) : new Voxel(0.11, 0.3),
                            64,
                            24,
                            peak,
                            peak);
                    List<VolumeSolve> solves = Stream.of(1 / 3.0, 1.0, 3.0)
                            .map(strength -> drawn.solved(
                                    drawn.counts(),
                                    strength,
                                    Memory.HEAP,
                                    Workers.allCores().threads()))
                            .toList();
                    System.out.printf(
                            Locale.ROOT,
                            "%-11s %-9s %7d  %.3f  %.3f %.3f %.3f  %.2f  %d%n",
                            confocal ? "confocal" : "widefield",
                            shape,
                            peak,
                            drawn.correlation(drawn.counts()),
                            drawn.correlation(solves.get(0).result()),
                            drawn.correlation(solves.get(1).result()),
                            drawn.correlation(solves.get(2).result()),
                            drawn.light(solves.get(1).result()),
                            solves.get(1).rounds());
                }
            }
        }
    }
}
