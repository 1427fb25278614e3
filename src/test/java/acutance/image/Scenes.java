package acutance.image;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded pictures for tests. */
public final class Scenes {
    private Scenes() {}

    public static Picture noise(int width, int height, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] plane = new float[width * height];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = random.nextFloat();
        }
        return new Picture(width, height, plane);
    }

    /** Overlapping disks of all sizes, "dead leaves": it has the edges and the spectrum of a photograph. */
    public static Picture leaves(int width, int height, int channels, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] planes = new float[channels][width * height];
        for (float[] plane : planes) {
            Arrays.fill(plane, 0.5f);
        }
        for (int leaf = 0; leaf < width * height / 40; leaf++) {
            double radius = Math.min(width / 4.0, 2.5 / Math.pow(random.nextDouble(), 0.6));
            double centreX = random.nextDouble(width);
            double centreY = random.nextDouble(height);
            double shade = random.nextDouble(0.15, 0.85);
            for (float[] plane : planes) {
                double value = shade + random.nextDouble(-0.08, 0.08);
                for (int y = (int) Math.max(0, centreY - radius - 1); y < Math.min(height, centreY + radius + 1); y++) {
                    for (int x = (int) Math.max(0, centreX - radius - 1);
                            x < Math.min(width, centreX + radius + 1);
                            x++) {
                        double inside =
                                radius + 0.5 - Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY));
                        plane[y * width + x] +=
                                (float) (Math.max(0, Math.min(1, inside)) * (value - plane[y * width + x]));
                    }
                }
            }
        }
        return new Picture(width, height, planes);
    }
}
