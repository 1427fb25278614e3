package acutance.ui;

import acutance.blur.Psf;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.io.Sample;
import acutance.io.Samples;
import acutance.restore.Restorer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Pictures for the window's tests. */
public final class Scenes {
    private Scenes() {}

    /** Overlapping grey disks of all sizes. */
    public static Picture sharp(int width, int height) {
        Random random = new Random(7);
        float[] plane = new float[width * height];
        Arrays.fill(plane, 0.5f);
        for (int disk = 0; disk < plane.length / 60; disk++) {
            int radius = (int) Math.min(30, 3 / Math.sqrt(random.nextDouble() + 1e-9));
            int centreX = random.nextInt(width);
            int centreY = random.nextInt(height);
            float grey = 0.1f + 0.8f * random.nextFloat();
            for (int y = Math.max(0, centreY - radius); y < Math.min(height, centreY + radius + 1); y++) {
                for (int x = Math.max(0, centreX - radius); x < Math.min(width, centreX + radius + 1); x++) {
                    if (Math.hypot(x - centreX, y - centreY) <= radius) {
                        plane[y * width + x] = grey;
                    }
                }
            }
        }
        return new Picture(width, height, plane);
    }

    /** The same, under a Gaussian blur of σ = 2 and a little noise. */
    public static Picture blurred(int width, int height) {
        return new Restorer().blur(sharp(width, height), new Psf.Gaussian(2), 0.005, 1);
    }

    /** A part of the sample photograph, 256 × 200, whose blur is a Gaussian of σ = 2 that can be found. */
    public static Picture photograph() throws IOException {
        return part(camera().blurred());
    }

    public static Picture sharpPhotograph() throws IOException {
        return part(camera().original());
    }

    /** The sharp photograph with a disk of radius 5 acting on its light, not on its stored values. */
    public static Picture defocusedByALens() throws IOException {
        Picture light = new Restorer().blur(map(sharpPhotograph(), Colour::toLinear), new Psf.Disk(5), 0, 1);
        return new Restorer().blur(map(light, Colour::fromLinear), new Psf.Gaussian(0.01), 0.003, 1);
    }

    private static Picture map(Picture picture, UnaryOperator<Float> change) {
        return picture.mapPlanes(plane -> {
            float[] changed = new float[plane.length];
            for (int i = 0; i < plane.length; i++) {
                changed[i] = change.apply(plane[i]);
            }
            return changed;
        });
    }

    private static Sample camera() {
        return Samples.all().stream()
                .filter(sample -> sample.name().equals("camera"))
                .findFirst()
                .orElseThrow();
    }

    private static Picture part(Path file) throws IOException {
        return PictureFile.read(file).picture().crop(new Region(130, 60, 256, 200));
    }

    public static Path write(Picture picture, Path file) throws IOException {
        PictureFile.of(picture).write(file);
        return file;
    }
}
