package acutance.blind;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Fft;
import acutance.numeric.LatentLoops;
import acutance.numeric.Planes;

/**
 * The most telling part of one level, laid in a plane that can be transformed. The rest of the plane is a margin as wide
 * as the kernel, so that no light wraps round from one side to the other. It is never changed, so threads may share it.
 */
final class Patch {
    /** The plane is at least this wide where the picture allows, and at most the second. */
    private static final int USUAL_SIDE = 512;

    private static final int LARGEST_SIDE = 1024;

    /** The plane's size. */
    final int width;

    final int height;

    /** Where the picture lies in it: at the top left. */
    final Region seen;

    /** The margin holds a smooth blend of the opposite borders. */
    final float[] brightness;

    /** How much each pixel counts: see {@link GradientWeights}. */
    final float[] influence;

    Patch(Pyramid.Level level, int kernelSize, double lampWeight) {
        Picture grey = level.brightness();
        int margin = kernelSize + 2;
        int side = Math.max(USUAL_SIDE, Math.min(LARGEST_SIDE, 4 * kernelSize));
        width = Fft.sizeFor(Math.min(grey.width() + margin, side));
        height = Fft.sizeFor(Math.min(grey.height() + margin, side));
        Region part = Planes.busiest(
                grey, grey.bounds(), Math.min(grey.width(), width - margin), Math.min(grey.height(), height - margin));
        seen = new Region(0, 0, part.width(), part.height());
        brightness = padded(grey.crop(part));
        influence = GradientWeights.of(
                new Picture(width, height, brightness), level.clipped().crop(part), kernelSize, lampWeight);
    }

    /** About how many a level's patch has. */
    static long pixels(Pyramid.Level level) {
        return (long) Math.min(USUAL_SIDE, level.brightness().width())
                * Math.min(USUAL_SIDE, level.brightness().height());
    }

    /** Lets the influence fall to 0 towards the rim of what is seen. It is for a patch that is not yet shared. */
    void fadeToRim() {
        for (int y = 0; y < height; y++) {
            float down = fade(y, seen.height());
            for (int x = 0; x < width; x++) {
                influence[y * width + x] *= down * fade(x, seen.width());
            }
        }
    }

    private static float fade(int at, int length) {
        return Math.max(0, Math.min(1, Math.min(at, length - 1 - at) * 5f / length));
    }

    private float[] padded(Picture part) {
        float[] plane = new float[width * height];
        int lastX = part.width() - 1;
        int lastY = part.height() - 1;
        for (int y = 0; y < height; y++) {
            int row = y * width;
            if (y <= lastY) {
                System.arraycopy(part.plane(0), y * part.width(), plane, row, part.width());
                for (int x = lastX + 1; x < width; x++) {
                    plane[row + x] = plane[row + lastX] + ease(x, lastX, width) * (plane[row] - plane[row + lastX]);
                }
            } else {
                LatentLoops.BEST.addScaled(plane, row, plane, lastY * width, 1 - ease(y, lastY, height), width);
                LatentLoops.BEST.addScaled(plane, row, plane, 0, ease(y, lastY, height), width);
            }
        }
        return plane;
    }

    private static float ease(int at, int from, int to) {
        float t = (float) (at - from) / (to - from);
        return t * t * (3 - 2 * t);
    }
}
