package acutance.numeric;

import acutance.image.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Grows connected components. Pixels are in picture order.
 *
 * @param box no component leaves it
 * @param width the picture's
 * @param taken the pixels that some component has already. Each one that is added is set
 */
public record FloodFill(Region box, int width, BitSet taken) {
    public FloodFill(int width, int height) {
        this(new Region(0, 0, width, height), width, new BitSet());
    }

    /** The start, and all that belong and can be got to in steps of at most {@code reach} each way. */
    public List<Integer> from(int start, int reach, IntPredicate belongs) {
        taken.set(start);
        List<Integer> pixels = new ArrayList<>(List.of(start));
        grow(pixels, reach, belongs, Integer.MAX_VALUE, Integer.MAX_VALUE);
        return pixels;
    }

    /** Adds to some pixels, for at most so many steps. It gives up, and returns false, once there are more than {@code most}. */
    public boolean grow(List<Integer> pixels, int reach, IntPredicate belongs, int steps, int most) {
        for (int step = 0, done = 0; step < steps && done < pixels.size(); step++) {
            for (int front = pixels.size(); done < front; done++) {
                addAround(pixels.get(done), reach, belongs, pixels);
                if (pixels.size() > most) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addAround(int pixel, int reach, IntPredicate belongs, List<Integer> pixels) {
        int left = Math.max(box.x(), pixel % width - reach);
        int right = Math.min(box.x() + box.width() - 1, pixel % width + reach);
        int bottom = Math.min(box.y() + box.height() - 1, pixel / width + reach);
        for (int row = Math.max(box.y(), pixel / width - reach); row <= bottom; row++) {
            for (int at = row * width + left; at <= row * width + right; at++) {
                if (!taken.get(at) && belongs.test(at)) {
                    taken.set(at);
                    pixels.add(at);
                }
            }
        }
    }
}
