package acutance.restore;

import acutance.blur.Kernel;
import acutance.image.Picture;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Tells {@link Highlights} from things that are merely white. A scene within 0..1, once blurred, changes over a step s by
 * at most ½‖k − k shifted by s‖₁. A clipped area whose rim falls faster than that was brighter than white.
 */
final class HighlightFinder {
    /** A little under 1, since JPEG leaves ripples on a burnt-out area. */
    private static final float FULL = 0.97f;

    private static final int REACH = 3;

    private record Limit(int dx, int dy, double fall) {}

    private final Kernel kernel;
    private final double noise;
    private final List<Limit> limits = new ArrayList<>();

    /** Where each of the kernel's rows begins and ends, leaving out its faint fringe. */
    private final int[] firstTaps;

    private final int[] lastTaps;

    HighlightFinder(Kernel kernel, double noise) {
        this.kernel = kernel;
        this.noise = noise;
        firstTaps = new int[kernel.height()];
        lastTaps = new int[kernel.height()];
        double faint = 0.05 * kernel.squaredNorm();
        for (int j = 0; j < kernel.height(); j++) {
            firstTaps[j] = kernel.width();
            for (int i = 0; i < kernel.width(); i++) {
                if (kernel.tap(i, j) >= faint) {
                    firstTaps[j] = Math.min(firstTaps[j], i);
                    lastTaps[j] = i;
                }
            }
        }
    }

    Optional<Highlights> find(Picture picture) {
        BitSet glow = new BitSet();
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] plane = picture.plane(channel);
            BitSet burnt = new BitSet();
            for (int at = nextFull(plane, 0); at < plane.length; at = nextFull(plane, at + 1)) {
                if (isRim(plane, at, picture.width()) && !burnt.get(at) && fallsTooFast(plane, at, picture)) {
                    flood(plane, at, picture, burnt, glow);
                }
            }
        }
        return glow.isEmpty() ? Optional.empty() : Optional.of(new Highlights(picture, glow));
    }

    private static int nextFull(float[] plane, int from) {
        int at = from;
        while (at < plane.length && plane[at] < FULL) {
            at++;
        }
        return at;
    }

    private static boolean isRim(float[] plane, int at, int width) {
        return plane[Math.max(at - 1, 0)] < FULL
                || plane[Math.min(at + 1, plane.length - 1)] < FULL
                || plane[Math.max(at - width, 0)] < FULL
                || plane[Math.min(at + width, plane.length - 1)] < FULL;
    }

    /** A lone full pixel is noise or a fault of the sensor: a blurred light has a full neighbour. */
    private boolean fallsTooFast(float[] plane, int at, Picture picture) {
        int x = at % picture.width();
        int y = at / picture.width();
        boolean tooFast = false;
        boolean alone = true;
        for (Limit limit : limits()) {
            if (isInside(x + limit.dx, y + limit.dy, picture)) {
                float other = plane[at + limit.dy * picture.width() + limit.dx];
                tooFast |= plane[at] - other > limit.fall;
                alone &= other < FULL;
            }
        }
        return tooFast && !alone;
    }

    private List<Limit> limits() {
        if (limits.isEmpty()) {
            for (int dy = -REACH; dy <= REACH; dy++) {
                for (int dx = -REACH; dx <= REACH; dx++) {
                    if (dx != 0 || dy != 0) {
                        // The allowance is for noise, and for a blur that is a little smaller than we were told.
                        limits.add(new Limit(dx, dy, 1.15 * (1 - overlap(dx, dy)) + 0.03 + 6 * noise));
                    }
                }
            }
        }
        return limits;
    }

    /** Σ min(k, k shifted), which is 1 − ½‖k − k shifted‖₁. */
    private double overlap(int dx, int dy) {
        double sum = 0;
        for (int j = Math.max(0, -dy); j < Math.min(kernel.height(), kernel.height() - dy); j++) {
            for (int i = Math.max(0, -dx); i < Math.min(kernel.width(), kernel.width() - dx); i++) {
                sum += Math.min(kernel.tap(i, j), kernel.tap(i + dx, j + dy));
            }
        }
        return sum;
    }

    /** Marks the clipped area around a pixel as burnt, and all that it lights as glow. */
    private void flood(float[] plane, int start, Picture picture, BitSet burnt, BitSet glow) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        burnt.set(start);
        while (!waiting.isEmpty()) {
            int at = waiting.remove();
            int x = at % picture.width();
            int y = at / picture.width();
            glow.set(at);
            if (isRim(plane, at, picture.width())) {
                light(x, y, picture, glow);
            }
            for (int k = 0; k < 9; k++) {
                int next = at + (k / 3 - 1) * picture.width() + k % 3 - 1;
                if (isInside(x + k % 3 - 1, y + k / 3 - 1, picture) && plane[next] >= FULL && !burnt.get(next)) {
                    burnt.set(next);
                    waiting.add(next);
                }
            }
        }
    }

    /** Marks each of the kernel's rows, from its first tap to its last. */
    private void light(int x, int y, Picture picture, BitSet glow) {
        for (int j = 0; j < kernel.height(); j++) {
            int row = y + j - kernel.height() / 2;
            int from = Math.max(0, x + firstTaps[j] - kernel.width() / 2);
            int to = Math.min(picture.width(), x + lastTaps[j] + 1 - kernel.width() / 2);
            if (row >= 0 && row < picture.height() && from < to) {
                glow.set(row * picture.width() + from, row * picture.width() + to);
            }
        }
    }

    private static boolean isInside(int x, int y, Picture picture) {
        return x >= 0 && y >= 0 && x < picture.width() && y < picture.height();
    }
}
