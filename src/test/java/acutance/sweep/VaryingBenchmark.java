package acutance.sweep;

import acutance.blur.BlurField;
import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.KernelGrid;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import acutance.solver.SweepResult;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A sweep with a blur that varies, beside one with its typical kernel everywhere. Run by {@code src/bench/run sweeps}. */
public class VaryingBenchmark extends PixelBenchmark {
    @Param({"roll", "corners"})
    public String field;

    @Param({"false", "true"})
    public boolean varying;

    private PictureProblem problem;

    @Setup
    public void setUp() {
        Picture data = Scenes.noise(SIDE, SIDE, 1);
        BlurField blur = field.equals("roll")
                ? new Roll(IntStream.rangeClosed(-30, 30)
                        .mapToObj(t -> new Roll.Pose(0.4 * t, 7 * Math.sin(t / 12.0), 0.2 * t, 1))
                        .toList())
                : new Softening(false, 1, 0, 0, 3, 3);
        KernelGrid kernels = KernelGrid.of(blur, data.bounds());
        Camera camera = new Camera(false, 0.98, 1, 1, new BitSet());
        BlurOperator uniform = new BlurOperator(kernels.typical(), data.width(), data.height(), Boundary.OPEN);
        problem = varying
                ? PictureProblem.varying(kernels, data, data, camera, Order.SHUFFLED, Spans.best(), Workers.of(1))
                : new PictureProblem(uniform, data, data, camera, Order.SHUFFLED, Spans.best(), Workers.of(1));
        problem.weighEvenly(1e-3);
    }

    @Benchmark
    public SweepResult sweep() {
        return problem.sweep(1.2);
    }
}
