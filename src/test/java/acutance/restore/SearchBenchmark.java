package acutance.restore;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** How long {@code --psf auto} takes to find a shake in a colour picture. Run by src/bench/run. */
public final class SearchBenchmark {
    private SearchBenchmark() {}

    public static void main(String[] args) throws IOException {
        Picture photograph = PictureFile.read(Path.of(args[0])).picture();
        for (int[] trial : new int[][] {{1200, 840, 25}, {1200, 840, 100}, {4200, 3100, 60}}) {
            Psf shake = Shakes.hook(trial[2]);
            Picture blurred = new Restorer().blur(mirrored(photograph, trial[0], trial[1]), shake, 0.005, 1);
            for (int run = 0; run < 2; run++) {
                long began = System.nanoTime();
                double[] first = {Double.NaN};
                Plan plan = new Restorer()
                        .plan(
                                blurred,
                                RestoreSettings.DEFAULT,
                                progress -> {},
                                early -> first[0] = (System.nanoTime() - began) / 1e9);
                System.out.printf(
                        Locale.ROOT,
                        "%4.1f MP, shake of %3d px: a first kernel after %.1f s, the last after %.1f s, likeness to the true kernel %.2f%n",
                        trial[0] * trial[1] / 1e6,
                        trial[2],
                        first[0],
                        (System.nanoTime() - began) / 1e9,
                        Shakes.likeness(plan.psf().kernel(), shake.kernel()));
            }
        }
    }

    private static Picture mirrored(Picture tile, int width, int height) {
        float[][] planes = new float[tile.channels()][width * height];
        for (int channel = 0; channel < planes.length; channel++) {
            for (int i = 0; i < width * height; i++) {
                planes[channel][i] = tile.plane(channel)[
                        folded(i / width, tile.height()) * tile.width() + folded(i % width, tile.width())];
            }
        }
        return new Picture(width, height, planes);
    }

    private static int folded(int position, int size) {
        return position / size % 2 == 0 ? position % size : size - 1 - position % size;
    }
}
