package acutance.ui.model;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.util.Arrays;
import java.util.Locale;

/** How soon the window's model answers, without the drawing. Run by {@code src/bench/run response}. */
public final class ResponseBenchmark {
    private final WindowThread window = new WindowThread();
    private final Session session = new Session(window, new Notices());

    private ResponseBenchmark() {}

    public static void main(String[] args) throws InterruptedException {
        ResponseBenchmark benchmark = new ResponseBenchmark();
        benchmark.preview();
        Picture large = picture(6000, 4000);
        benchmark.overview(large);
        benchmark.stop(large, Prior.EDGES, 1, 7);
        benchmark.stop(large, Prior.PATCHES, 20, 3);
    }

    private static Picture picture(int width, int height) {
        return new Restorer().blur(Scenes.leaves(width, height, 3, 1), new Psf.Disk(5), 0.01, 1);
    }

    private void open(Picture picture, Prior prior) {
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Disk(5))
                .prior(prior)
                .build();
        session.open(Document.of("scene.png", null, PictureFile.of(picture)), settings);
    }

    /** Moves the radius as a slider would, and waits for the first sweep with the new one. */
    private void preview() throws InterruptedException {
        Picture picture = picture(512, 512);
        open(picture, Prior.EDGES);
        double[] millis = new double[41];
        for (int i = 0; i < millis.length; i++) {
            Psf psf = new Psf.Disk(4 + i / 20.0);
            long started = System.nanoTime();
            session.settings().change(settings -> settings.psf(psf));
            session.preview(picture.bounds());
            Run run = session.runningProperty().get();
            window.runUntil(() -> !run.history().isEmpty());
            millis[i] = (System.nanoTime() - started) / 1e6;
        }
        print("first update, 512 x 512 colour", millis);
    }

    /** The same at Fit, until all of the picture is shown, and until it is finished. */
    private void overview(Picture picture) throws InterruptedException {
        open(picture, Prior.EDGES);
        double[] millis = new double[9];
        double[] finished = new double[millis.length];
        for (int i = 0; i < millis.length; i++) {
            Psf psf = new Psf.Disk(4 + i / 4.1);
            long started = System.nanoTime();
            session.settings().change(settings -> settings.psf(psf));
            session.preview(picture.bounds(), 6);
            window.runUntil(() -> session.status() == ResultStatus.PREVIEW);
            millis[i] = (System.nanoTime() - started) / 1e6;
            window.runUntil(() -> session.runningProperty().get() == null);
            finished[i] = (System.nanoTime() - started) / 1e6;
        }
        print("preview at Fit, 24 MP colour", millis);
        print("the same, finished", finished);
    }

    /** Presses Deblur and waits for the first sweep; then Stop, at several moments after the given sweep, and waits for the end. */
    private void stop(Picture picture, Prior prior, int afterSweep, int trials) throws InterruptedException {
        double[] starting = new double[trials];
        double[] millis = new double[trials];
        for (int i = 0; i < trials; i++) {
            open(picture, prior);
            window.runUntil(() -> !session.findings().isPlanning());
            long pressed = System.nanoTime();
            session.deblur();
            Run run = session.runningProperty().get();
            window.runUntil(() -> !run.history().isEmpty());
            starting[i] = (System.nanoTime() - pressed) / 1e6;
            window.runUntil(() -> run.history().size() >= afterSweep);
            Thread.sleep(1000L * i / trials + 50);
            long started = System.nanoTime();
            session.stop();
            window.runUntil(() -> session.runningProperty().get() == null);
            millis[i] = (System.nanoTime() - started) / 1e6;
        }
        print("first sweep, 24 MP colour, " + prior, starting);
        print("Stop, 24 MP colour, " + prior, millis);
    }

    private static void print(String what, double[] millis) {
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "| %s | median %.0f ms | worst %.0f ms |%n",
                what,
                millis[millis.length / 2],
                millis[millis.length - 1]);
    }
}
