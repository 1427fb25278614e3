package acutance.prior;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.network.UNet;
import acutance.parallel.Workers;
import acutance.sweep.Fit;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Times the learned prior's own work on 4 MP of colour. Run by {@code src/bench/run learned}. */
public final class LearnedBenchmark {
    private static final int SIDE = 2000;
    private static final int RUNS = 7;

    private LearnedBenchmark() {}

    public static void main(String[] args) {
        Picture scene = Scenes.leaves(SIDE, SIDE, 3, 1);
        Kernel kernel = new Psf.Motion(25, 30).kernel();
        UNet network = PriorWeights.current().network();
        Conditions told = new Conditions(1, 1, 0, 1, false, true);
        Workers workers = Workers.allCores();
        Supplier<Fit> fit = () -> new Fit(
                scene.mapPlanes(float[]::clone),
                scene.mapPlanes(float[]::clone),
                new float[SIDE * SIDE],
                (x, y) -> kernel,
                scene.bounds());
        Features features = Features.of(fit.get(), told, workers);
        print(
                "the network",
                fit,
                unused -> network.run(
                        features.planes(), features.numbers(), scene.bounds(), workers, (y, row, first) -> {}));
        print("with its features", fit, each -> new LearnedPrior(network, told).aim(each, workers));
    }

    private static void print(String name, Supplier<Fit> fits, Consumer<Fit> work) {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Fit fit = fits.get();
            long began = System.nanoTime();
            work.accept(fit);
            seconds[run] = (System.nanoTime() - began) / 1e3 / SIDE / SIDE;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "%s: %.2f s a megapixel, and %.2f the first time%n", name, seconds[RUNS / 2], first);
    }
}
