package acutance.engine;

import acutance.image.Region;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where the {@link Stage stages} of one level lie.
 *
 * @param covered what the level solves, in the input's pixels
 * @param outer as far as a stage may reach for its margin
 * @param parts of what is covered. At a reduced level they are in its own pixels, counted from the corner
 */
record Layout(Level level, Region covered, Region outer, int margin, TileGrid parts) {
    /** In one part. A reduced level covers all of {@code outer}, whose corner must lie on a multiple of its factor. */
    static Layout whole(Level level, Region wanted, Region outer, int margin) {
        int factor = level.factor();
        Region area = factor == 1
                ? wanted
                : new Region(0, 0, Reduced.cells(outer.width(), factor), Reduced.cells(outer.height(), factor));
        return new Layout(
                level,
                factor == 1 ? wanted : outer,
                outer,
                Reduced.cells(margin, factor) * factor,
                new TileGrid(area, 1, 1));
    }

    /** In the fewest parts whose frames fit. */
    Optional<Layout> split(Predicate<Region> fits) {
        return TileGrid.fitting(parts.area(), part -> fits.test(frame(part)))
                .map(found -> new Layout(level, covered, outer, margin, found));
    }

    /** A part with its margin, in the input's pixels. */
    Region frame(Region part) {
        int factor = level.factor();
        if (factor == 1) {
            return part.grown(margin, outer);
        }
        return new Region(
                        outer.x() + part.x() * factor,
                        outer.y() + part.y() * factor,
                        part.width() * factor,
                        part.height() * factor)
                .grown(margin, outer);
    }

    /** Takes a region of the parts' area into the pixels of a stage's own problem. */
    Region inFrame(Region region, Region frame) {
        int factor = level.factor();
        return factor == 1
                ? region.moved(-frame.x(), -frame.y())
                : region.moved((outer.x() - frame.x()) / factor, (outer.y() - frame.y()) / factor);
    }
}
