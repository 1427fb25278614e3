package acutance.ui.model;

import acutance.blur.Psf;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What the system gives the window's model, without the drawing. Run by {@code src/bench/run memory}, on Linux. */
public final class MemoryBenchmark {
    private static final int RUNS = 3;

    private MemoryBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        WindowThread window = new WindowThread();
        Session session = new Session(window, new Notices());
        session.open(
                document(), RestoreSettings.DEFAULT.toBuilder().linear(true).build());
        System.gc();
        forgetPeak();
        for (int run = 1; run <= RUNS; run++) {
            double strength = run;
            session.settings().change(settings -> settings.strength(strength));
            session.deblur();
            window.runUntil(() -> session.status() == ResultStatus.RESULT);
            print("run " + run);
        }
        session.close();
        print("closed");
    }

    private static Document document() {
        return Document.of(
                "scene.png",
                null,
                PictureFile.of(new Restorer().blur(Scenes.leaves(6000, 4000, 3, 1), new Psf.Disk(9), 0.01, 1)));
    }

    private static void print(String what) throws IOException, InterruptedException {
        Thread.sleep(5000);
        System.out.printf(
                Locale.ROOT, "| %s | peak %d MB | then %d MB |%n", what, megabytes("VmHWM"), megabytes("VmRSS"));
        forgetPeak();
    }

    private static void forgetPeak() throws IOException {
        Files.writeString(Path.of("/proc/self/clear_refs"), "5");
    }

    private static long megabytes(String field) throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(text -> text.startsWith(field))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
    }
}
