package acutance.volume;

import acutance.blur.Microscope;
import acutance.engine.Memory;
import acutance.engine.Sweeps;
import acutance.image.Region;
import acutance.image.Voxel;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.solver.Method;
import acutance.sweep.Order;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A drawn specimen that goes on outside its stack, and the photons that a microscope counts from it, on the scale 0 to 1. */
public record Specimen(Volume truth, Volume counts, VolumePsf psf) {
    public enum Shape {
        FIBRES,
        SHELLS,
        /** Solid bodies, with fibres between them. */
        CELLS
    }

    /** With {@code peak} photons in the brightest voxel. */
    public static Specimen of(
            Shape shape, Microscope optics, Voxel voxel, int side, int depth, double peak, long seed) {
        Random random = new Random(seed);
        VolumePsf psf = VolumePsf.of(optics, voxel, Volume.blank(side / 2, side / 2, depth / 2));
        Volume taps = psf.taps();
        Volume scene = Volume.blank(side + taps.width() - 1, side + taps.height() - 1, depth + taps.depth() - 1);
        double tall = voxel.z() / voxel.xy();
        for (int count = 0; count < scene.width() * scene.height() * scene.depth() * tall / 40_000; count++) {
            draw(scene, shape == Shape.CELLS && count % 2 == 0 ? Shape.FIBRES : shape, tall, random);
        }
        Region frame = new Region(taps.width() / 2, taps.height() / 2, side, side);
        Volume truth = inside(scene, frame, taps.depth() / 2, depth);
        Volume counts = inside(blurred(scene, psf), frame, taps.depth() / 2, depth);
        float white = (float) (2 * peak + 20);
        float gain = (float) (peak / Planes.quantile(counts.projected().plane(0), 1));
        for (int z = 0; z < depth; z++) {
            for (int i = 0; i < side * side; i++) {
                truth.planes()[z][i] *= gain / white;
                counts.planes()[z][i] = poisson(gain * counts.planes()[z][i], random) / white;
            }
        }
        return new Specimen(truth, counts, psf);
    }

    private static void draw(Volume scene, Shape shape, double tall, Random random) {
        double[] centre = {
            random.nextDouble() * scene.width(),
            random.nextDouble() * scene.height(),
            random.nextDouble() * scene.depth()
        };
        double[] along = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian() / 2};
        double length = Arrays.stream(along).map(part -> part * part).sum();
        double radius = random.nextDouble(5, 11);
        double brightness = random.nextDouble(0.3, 1);
        for (int z = 0; z < scene.depth(); z++) {
            for (int i = 0; i < scene.planes()[z].length; i++) {
                int row = i / scene.width();
                double x = i % scene.width() - centre[0];
                double y = row - centre[1];
                double deep = (z - centre[2]) * tall;
                double squared = x * x + y * y + deep * deep;
                if (squared < (shape == Shape.FIBRES ? 900 : 225)) {
                    double outside = Math.sqrt(squared) - radius;
                    scene.planes()[z][i] += (float) (brightness
                            * switch (shape) {
                                case FIBRES ->
                                    Math.exp((Math.pow(x * along[0] + y * along[1] + deep * along[2], 2) / length
                                                    - squared)
                                            / 2);
                                case SHELLS -> 0.4 * Math.exp(-outside * outside / 2);
                                case CELLS -> 0.15 / (1 + Math.exp(2 * outside));
                            });
                }
            }
        }
    }

    private static Volume inside(Volume scene, Region frame, int first, int depth) {
        return new Volume(scene.width(), scene.height(), Arrays.copyOfRange(scene.planes(), first, first + depth))
                .crop(frame);
    }

    /** With a vast ρ, s is b itself. The scene is its own margin, so the grid is laid out for a PSF's reach less. */
    private static Volume blurred(Volume scene, VolumePsf psf) {
        Volume taps = psf.taps();
        VolumeBlur blur = new VolumeBlur(
                psf,
                Volume.blank(
                        scene.width() - taps.width() + 1,
                        scene.height() - taps.height() + 1,
                        scene.depth() - taps.depth() + 1),
                Workers.allCores());
        Volume grid = Volume.blank(blur.width, blur.height, blur.depth);
        blur.invert(
                (z, plane) -> Arrays.fill(plane, 0),
                (z, plane) -> {
                    Arrays.fill(plane, 0);
                    for (int y = 0; z < scene.depth() && y < scene.height(); y++) {
                        System.arraycopy(scene.planes()[z], y * scene.width(), plane, y * blur.width, scene.width());
                    }
                },
                1e9f,
                (z, plane) -> grid.planes()[z] = plane.clone(),
                (z, plane) -> {});
        return grid;
    }

    private static float poisson(double mean, Random random) {
        if (mean > 40) {
            return Math.round(mean + Math.sqrt(mean) * random.nextGaussian());
        }
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** With the usual settings. */
    VolumeSolve solved(Volume data, double strength, Memory memory, int threads) {
        Sweeps sweeps = new Sweeps(new Method.Apsor(Sweeps.USUAL_WOLFE), Order.SHUFFLED, null, null, null);
        VolumeSolve solve = new VolumeSolve(
                data, new VolumeRecipe(VolumeModel.of(data, psf, 0, null), sweeps, strength, true), memory, threads);
        while (solve.stop().isEmpty()) {
            solve.round(solve.rounds());
        }
        return solve;
    }

    public static double[] values(Volume volume) {
        return Stream.of(volume.planes())
                .flatMapToDouble(plane -> IntStream.range(0, plane.length).mapToDouble(i -> plane[i]))
                .toArray();
    }

    /** Pearson's, with the truth. */
    public double correlation(Volume volume) {
        double[] a = centred(values(volume));
        double[] b = centred(values(truth));
        return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
    }

    /** As a share of the truth's. */
    public double light(Volume volume) {
        return Arrays.stream(values(volume)).sum()
                / Arrays.stream(values(truth)).sum();
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
