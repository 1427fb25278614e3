package acutance.cli;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Restores a made-up picture in each common way, so that Java can record the classes that a restoration loads. The launcher runs
 * it once, as {@code acutance --train FOLDER SIDE}, and starts faster from then on.
 */
final class Training {
    static final String FLAG = "--train";

    private Training() {}

    /** Returns an exit code. */
    static int run(Path folder, int side) {
        float[][] planes = new float[3][side * side];
        for (int i = 0; i < side * side; i++) {
            for (int c = 0; c < planes.length; c++) {
                planes[c][i] = (int) (3
                                + Math.sin(i % side / 5.0 + c)
                                + 2 * Math.sin(Math.floorDiv(i, side) * 0.002 * (i % side)))
                        / 6f;
            }
        }
        String png = folder.resolve("in.png").toString();
        String jpeg = folder.resolve("in.jpg").toString();
        String out = folder.resolve("out.png").toString();
        try {
            Picture picture = new Picture(side, side, planes);
            PictureFile.of(picture).write(Path.of(png));
            // An overview goes the way of a large picture.
            Restorer restorer = new Restorer();
            Plan plan = restorer.plan(
                    picture,
                    RestoreSettings.DEFAULT.toBuilder()
                            .psf(new Psf.Gaussian(0.5))
                            .build());
            restorer.overview(picture, plan, null, picture.bounds(), 2).run(progress -> {});
            restorer.start(picture, plan, null).run(progress -> {});
        } catch (IOException unwritable) {
            return 1;
        }
        int failures = run("blur", png, "-o", jpeg, "--psf", "motion:5,30", "--noise", "0.01");
        failures += run("deblur", jpeg, "-o", out, "--psf", "disk:1", "--linear", "--sweeps", "1");
        failures += run("deblur", png, "-o", out, "--psf", "gaussian:0.3", "--gray");
        // The blur is sought, unless the picture is too small for that.
        return failures + run("deblur", jpeg, "-o", jpeg + ".jpg");
    }

    private static int run(String... words) {
        String[] args = Stream.concat(Stream.of(words), Stream.of("--force")).toArray(String[]::new);
        return Main.commandLine(args).execute(args);
    }
}
