package acutance.overlay;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.numeric.FloodFill;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Finds burnt-out lamps, with their glow. The rim of a clipped trail is sharp whatever the blur, and far stronger than
 * anything else in a night scene, so it would decide every measurement. A burnt-out sky or page is no lamp: it is not small.
 */
public final class Lamps {
    /** A lamp is above the first in some channel, and above the second in brightness, on a ground that is below the third. */
    private static final float BURNT = 0.95f;

    private static final float BRIGHT = 0.7f;
    private static final float DARK_GROUND = 0.5f;

    /** Somewhere its rim falls this far within two pixels. A highlight that does not is as blurred as the rest. */
    private static final float RIM_FALL = 0.2f;

    /** Its glow is this much brighter than the ground, and reaches so many pixels at most. */
    private static final float GLOW = 0.2f;

    private static final int GLOW_REACH = 12;

    /** JPEG's ripples reach this much further. */
    private static final int RIM = 3;

    private final int width;
    private final int height;
    private final float[] grey;
    private final BitSet lamps = new BitSet();

    /** The ground is the mean over three by three cells of this side. */
    private final int cell;

    private final int columns;
    private final float[] grounds;

    private Lamps(Picture picture) {
        width = picture.width();
        height = picture.height();
        grey = Colour.gray(picture).plane(0);
        cell = Math.max(32, Math.min(width, height) / 12);
        columns = (width - 1) / cell + 1;
        grounds = new float[columns * ((height - 1) / cell + 1)];
        Arrays.fill(grounds, Float.NaN);
    }

    /** In picture order, from stored values. */
    public static BitSet in(Picture picture) {
        Lamps finder = new Lamps(picture);
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] plane = picture.plane(channel);
            for (int at = 0; at < plane.length; at++) {
                if (plane[at] > BURNT
                        && finder.grey[at] > BRIGHT
                        && finder.isAtRim(at)
                        && finder.ground(at) < DARK_GROUND) {
                    finder.lamps.set(at);
                }
            }
        }
        FloodFill flood = new FloodFill(picture.bounds(), finder.width, finder.lamps);
        List<Integer> pixels = finder.lamps.stream().boxed().collect(Collectors.toCollection(ArrayList::new));
        flood.grow(pixels, 1, at -> finder.grey[at] > BURNT, finder.cell, Integer.MAX_VALUE);
        flood.grow(pixels, 1, at -> finder.grey[at] > finder.ground(at) + GLOW, GLOW_REACH, Integer.MAX_VALUE);
        flood.grow(pixels, 1, at -> true, RIM, Integer.MAX_VALUE);
        return finder.lamps;
    }

    private boolean isAtRim(int at) {
        for (int other : new int[] {at - 2, at + 2, at - 2 * width, at + 2 * width}) {
            if (other >= 0 && other < grey.length && grey[other] < grey[at] - RIM_FALL) {
                return true;
            }
        }
        return false;
    }

    private float ground(int at) {
        int column = at % width / cell;
        int row = at / width / cell;
        if (Float.isNaN(grounds[row * columns + column])) {
            float sum = 0;
            int count = 0;
            for (int y = Math.max(0, (row - 1) * cell); y < Math.min(height, (row + 2) * cell); y += 2) {
                for (int x = Math.max(0, (column - 1) * cell); x < Math.min(width, (column + 2) * cell); x += 2) {
                    sum += grey[y * width + x];
                    count++;
                }
            }
            grounds[row * columns + column] = sum / count;
        }
        return grounds[row * columns + column];
    }
}
