package acutance.sweep;

import acutance.blur.BlurOperator;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.solver.SweepResult;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a pixel, on 4 MP of grey with the prior's edges in place. Run by {@code src/bench/run sweeps}. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SweepBenchmark.SIDE * SweepBenchmark.SIDE)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {
            "--add-modules=jdk.incubator.vector",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages"
        })
@State(Scope.Benchmark)
public class SweepBenchmark {
    static final int SIDE = 2048;

    /** The way the sweep is run. */
    public enum Version {
        NATURAL,
        SCALAR,
        VECTOR,
        THREADED
    }

    @Param("gaussian:2")
    public String psf;

    @Param
    public Version version;

    private PictureProblem problem;

    @Setup
    public void setUp() {
        Psf blur = Psf.parse(psf);
        Picture data = Scenes.noise(SIDE, SIDE, 1);
        problem = new PictureProblem(
                new BlurOperator(blur.kernel(), SIDE, SIDE, blur.usualBoundary()),
                data,
                data,
                null,
                version == Version.NATURAL ? Order.NATURAL : Order.SHUFFLED,
                version == Version.SCALAR ? Simd.scalar() : Simd.best(),
                version == Version.THREADED ? Workers.allCores() : Workers.of(1));
        problem.setEdgeWeights(1e-3);
    }

    /** A whole sweep, its sums included. */
    @Benchmark
    public SweepResult sweep() {
        return problem.sweep(1.2);
    }

    /** The sums alone. They serve the report as well as the Wolfe tests, so this bounds the cost of adapting ω. */
    @Benchmark
    public double sums() {
        return problem.measure(new Quadratic(problem.channels[0], problem.penalty), 0).curvature;
    }
}
