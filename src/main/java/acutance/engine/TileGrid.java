package acutance.engine;

import acutance.image.Region;
import java.util.Optional;
import java.util.function.Predicate;

/** An area cut into a grid of equal parts, which fade into each other. */
public record TileGrid(Region area, int columns, int rows) {
    /** Each part reaches this far into its neighbour. */
    static final int FADE = 16;

    /** The fewest parts that all fit, about square; empty if even small ones do not. */
    public static Optional<TileGrid> fitting(Region area, Predicate<Region> fits) {
        int columns = 1;
        int rows = 1;
        while (true) {
            TileGrid parts = new TileGrid(area, columns, rows);
            // The middle one has the most around it.
            if (fits.test(parts.part(rows / 2 * columns + columns / 2))) {
                return Optional.of(parts);
            }
            // Long rows suit the sweep, so it is cut across first.
            if (area.width() / columns > 3 * area.height() / rows) {
                columns++;
            } else {
                rows++;
            }
            if (Math.min(
                            columns > 1 ? area.width() / columns : Integer.MAX_VALUE,
                            rows > 1 ? area.height() / rows : Integer.MAX_VALUE)
                    < 4 * FADE) {
                return Optional.empty();
            }
        }
    }

    public int count() {
        return columns * rows;
    }

    /** With its fading rim. */
    public Region part(int index) {
        int left = cut(area.width(), index % columns, columns);
        int top = cut(area.height(), index / columns, rows);
        return new Region(
                        area.x() + left,
                        area.y() + top,
                        cut(area.width(), index % columns + 1, columns) - left,
                        cut(area.height(), index / columns + 1, rows) - top)
                .grown(FADE, area);
    }

    /** The same in an area that has a rim, counted from the rim's corner. The outer parts take it in. */
    public Region part(int index, Padding rim) {
        Region part = part(index);
        int left = index % columns == 0 ? 0 : rim.across();
        int top = index / columns == 0 ? 0 : rim.down();
        int right = rim.across() * (index % columns == columns - 1 ? 2 : 1);
        int bottom = rim.down() * (index / columns == rows - 1 ? 2 : 1);
        return new Region(part.x() + left, part.y() + top, part.width() + right - left, part.height() + bottom - top);
    }

    private static int cut(int length, int index, int count) {
        return (int) ((long) length * index / count);
    }

    /** A part's share of a pixel. The shares of all parts add up to 1. */
    public float share(int index, int x, int y) {
        return share(x - area.x(), area.width(), index % columns, columns)
                * share(y - area.y(), area.height(), index / columns, rows);
    }

    private static float share(int position, int length, int index, int count) {
        float rising = index == 0 ? 1 : (position + 0.5f - cut(length, index, count) + FADE) / (2 * FADE);
        float falling = index == count - 1 ? 1 : (cut(length, index + 1, count) + FADE - position - 0.5f) / (2 * FADE);
        return Math.max(0, Math.min(1, Math.min(rising, falling)));
    }
}
