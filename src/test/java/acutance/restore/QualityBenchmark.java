package acutance.restore;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Blurs every picture in a folder in several ways, as a camera would, and prints the mean decibels that each prior gains
 * with automatic settings. Run by {@code src/bench/run quality FOLDER}.
 */
public final class QualityBenchmark {
    private record Case(String psf, double noise) {}

    private static final List<Case> CASES = List.of(
            new Case("gaussian:1.5", 0.005),
            new Case("gaussian:3", 0.02),
            new Case("disk:5", 0.01),
            new Case("disk:10", 0.005),
            new Case("motion:17,25", 0.01),
            new Case("motion:9,100", 0.03));

    private QualityBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Picture> scenes = read(Path.of(args[0]));
        System.out.println(scenes.size()
                + " pictures\n\n| blur | noise | smooth | edges | patches | learned | learned, blur found |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        for (Case test : CASES) {
            Psf psf = Psf.parse(test.psf);
            List<Photo> photos = scenes.stream()
                    .map(scene -> Photo.of(scene, psf, test.noise))
                    .toList();
            RestoreSettings.Builder given = RestoreSettings.DEFAULT.toBuilder().psf(psf);
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %s | %+.2f | %+.2f | %+.2f | %+.2f | %+.2f |%n",
                    test.psf,
                    test.noise,
                    gain(photos, given.prior(Prior.SMOOTH).build()),
                    gain(photos, given.prior(Prior.EDGES).build()),
                    gain(photos, given.prior(Prior.PATCHES).build()),
                    gain(photos, given.priorChoice(PriorChoice.LEARNED).build()),
                    gain(photos, RestoreSettings.DEFAULT));
        }
    }

    private static double gain(List<Photo> photos, RestoreSettings settings) {
        return photos.stream()
                .mapToDouble(photo -> photo.gain(new Restorer().restore(photo.blurred(), settings)))
                .average()
                .orElseThrow();
    }

    /** The folder's pictures, but for those that are named as blurred already. */
    static List<Picture> read(Path folder) throws IOException {
        List<Picture> scenes = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                if (!name.contains("-blurred")
                        && PictureFile.EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))) {
                    scenes.add(PictureFile.read(file).picture());
                }
            }
        }
        if (scenes.isEmpty()) {
            throw new IOException(folder + " holds no pictures");
        }
        return scenes;
    }
}
