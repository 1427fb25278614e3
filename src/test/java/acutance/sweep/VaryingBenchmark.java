package acutance.sweep;

import acutance.blur.BlurField;
import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.KernelGrid;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A sweep with a blur that varies, beside one with its typical kernel everywhere. The two take turns, so that a machine whose speed
 * drifts slows both alike. Run by {@code src/bench/run varying}.
 */
public final class VaryingBenchmark {
    private static final int SIDE = 2048;
    private static final int UNTIMED = 4;
    private static final int TIMED = 15;

    private VaryingBenchmark() {}

    public static void main(String[] args) {
        System.out.println("| blur | varying | uniform | ratio |\n| --- | --- | --- | --- |");
        compare(
                "a shake of 25 pixels with a roll",
                new Roll(IntStream.rangeClosed(-30, 30)
                        .mapToObj(t -> new Roll.Pose(0.4 * t, 7 * Math.sin(t / 12.0), 0.2 * t, 1))
                        .toList()));
        compare("a Gaussian from σ = 1 to 4 in the corners", new Softening(false, 1, 0, 0, 3, 3));
        compare("a disk from radius 2 to 8 in the corners", new Softening(true, 1, 0, 0, 3, 3));
    }

    private static void compare(String name, BlurField field) {
        Picture data = Scenes.noise(SIDE, SIDE, 1);
        KernelGrid kernels = KernelGrid.of(field, data.bounds());
        DataWeights camera = new DataWeights(false, 0.98, 1, 1, new BitSet());
        BlurOperator typical = new BlurOperator(kernels.typical(), SIDE, SIDE, Boundary.OPEN);
        PictureProblem[] problems = {
            PictureProblem.varying(kernels, data, data, camera, Order.SHUFFLED, Simd.best(), Workers.of(1)),
            new PictureProblem(typical, data, data, camera, Order.SHUFFLED, Simd.best(), Workers.of(1))
        };
        double[][] nanos = new double[problems.length][UNTIMED + TIMED];
        for (int sweep = 0; sweep < UNTIMED + TIMED; sweep++) {
            for (int i = 0; i < problems.length; i++) {
                problems[i].setEdgeWeights(1e-3);
                long began = System.nanoTime();
                problems[i].sweep(1.2);
                nanos[i][sweep] = (System.nanoTime() - began) / ((double) SIDE * SIDE);
            }
        }
        double varying = median(nanos[0]);
        double uniform = median(nanos[1]);
        System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f | %.1f |%n", name, varying, uniform, varying / uniform);
    }

    private static double median(double[] nanos) {
        return Arrays.stream(nanos).skip(UNTIMED).sorted().toArray()[TIMED / 2];
    }
}
