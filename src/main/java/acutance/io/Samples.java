package acutance.io;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The pictures in sample-images. */
public final class Samples {
    private static final String FOLDER = "sample-images";
    private static final String SHAKEN = "cat-blurred.png";

    private Samples() {}

    /** Empty if the folder is not there, as when the jar is used as a library. */
    public static List<Sample> all() {
        return folder().map(Samples::in).orElse(List.of());
    }

    /** The sharp picture that a study begins with. */
    public static Optional<Path> forStudies() {
        return folder().map(folder -> folder.resolve("camera.png"));
    }

    /** A small picture with a shake, whose restoration takes both the search and the solve. */
    public static Optional<Path> shaken() {
        return folder().map(folder -> folder.resolve(SHAKEN));
    }

    private static List<Sample> in(Path folder) {
        return List.of(
                simulated(folder, "camera", "Photographer, soft", new Psf.Gaussian(2)),
                simulated(folder, "coffee", "Coffee, out of focus", new Psf.Disk(5)),
                simulated(folder, "astronaut", "Astronaut, motion", new Psf.Motion(17, 25)),
                simulated(folder, "galaxies", "Galaxies, soft", new Psf.Gaussian(1.8)),
                simulated(folder, "text", "Handwriting, motion", new Psf.Motion(13, 100)),
                new Sample("cat", "Cat, camera shake", folder.resolve(SHAKEN), folder.resolve("cat.png"), null),
                new Sample(
                        "dog",
                        "Dog, paint over it",
                        folder.resolve("dog-blurred.png"),
                        folder.resolve("dog.png"),
                        null),
                new Sample("clock", "Clock, real motion", folder.resolve("clock-blurred.png"), null, null),
                new Sample(
                        "cells",
                        "Cells, a 3-D stack",
                        folder.resolve("cells-blurred.tif"),
                        null,
                        PsfKind.WIDEFIELD.make(1.4, 520, 1.515)));
    }

    private static Sample simulated(Path folder, String name, String title, Psf psf) {
        return new Sample(name, title, folder.resolve(name + "-blurred.png"), folder.resolve(name + ".png"), psf);
    }

    /** Beside the jar when installed, and beside target in a checkout. */
    private static Optional<Path> folder() {
        Path place;
        try {
            place = Path.of(Samples.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException notAFile) {
            return Optional.empty();
        }
        for (int up = 0; up < 2 && place != null; up++, place = place.getParent()) {
            if (Files.isDirectory(place.resolveSibling(FOLDER))) {
                return Optional.of(place.resolveSibling(FOLDER));
            }
        }
        return Optional.empty();
    }
}
