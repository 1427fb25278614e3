package acutance.overlay;

import acutance.image.Picture;
import acutance.model.Wedge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a {@link Wedge}: a corner's exact value, which is nowhere else in the picture, and ends in a step. A blur leaves no step. */
final class Wedges {
    private static final double MOST_SHARE = 0.45;

    /** Of the other pixels, so many may have its value by chance. */
    private static final double MOST_STRAYS = 1e-3;

    /** A corner is looked at if so many pixels along one of its sides are the same. */
    private static final int LEAST_RUN = 8;

    private final Picture picture;
    private final int corner;

    private Wedges(Picture picture, int corner) {
        this.picture = picture;
        this.corner = corner;
    }

    static Wedge in(Picture picture) {
        int width = picture.width();
        int last = width * (picture.height() - 1);
        if (!picture.compression().isNone() || Math.min(width, picture.height()) < 2 * LEAST_RUN) {
            return Wedge.NONE;
        }
        return IntStream.of(0, width - 1, last, last + width - 1)
                .mapToObj(corner -> new Wedges(picture, corner))
                .filter(each -> each.hasRun(each.corner % width == 0 ? 1 : -1)
                        || each.hasRun(each.corner < width ? width : -width))
                .flatMap(each -> each.found().stream())
                .findFirst()
                .orElse(Wedge.NONE);
    }

    private boolean hasRun(int stride) {
        return IntStream.range(1, LEAST_RUN).allMatch(i -> isEmpty(corner + i * stride));
    }

    private boolean isEmpty(int at) {
        return difference(at, corner) == 0;
    }

    private float difference(int at, int other) {
        float most = 0;
        for (int c = 0; c < picture.channels(); c++) {
            most = Math.max(most, Math.abs(picture.plane(c)[at] - picture.plane(c)[other]));
        }
        return most;
    }

    private Optional<Wedge> found() {
        int width = picture.width();
        List<Integer> firsts = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        long inside = 0;
        long strays = 0;
        // Of the ends of the runs, those with a step less those with none. The first pixel of data may be only partly
        // covered.
        int steps = 0;
        for (int row = 0; row < width * picture.height(); row += width) {
            int first = 0;
            int end = width;
            while (first < end && isEmpty(row + first)) {
                first++;
            }
            while (end > first && isEmpty(row + end - 1)) {
                end--;
            }
            firsts.add(first);
            ends.add(first == end ? 0 : end);
            inside += end - first;
            for (int at = row + first; at < row + end; at++) {
                strays += isEmpty(at) ? 1 : 0;
            }
            if (end - first > LEAST_RUN) {
                steps += (first > 0 ? step(row + first + 1, 1) : 0) + (end < width ? step(row + end - 2, -1) : 0);
            }
        }
        return steps >= 0 && inside > (1 - MOST_SHARE) * width * picture.height() && strays <= MOST_STRAYS * inside
                ? Optional.of(new Wedge(firsts, ends))
                : Optional.empty();
    }

    private int step(int at, int inwards) {
        return difference(at, corner) > Borders.STEP_RATIO * difference(at, at + 4 * inwards) ? 1 : -1;
    }
}
