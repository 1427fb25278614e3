package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A picture that is put together from {@link TileGrid}, in any order. One thread adds a part, and any may look. */
public final class TileBlender {
    private static final int ROWS_AT_ONCE = 8;

    /** As large as the parts' area and its rim. */
    public final Picture picture;

    private final TileGrid parts;
    private final Padding rim;
    private final List<Integer> done = new CopyOnWriteArrayList<>();

    /** @param picture what shows where no part is yet. It is written over */
    TileBlender(TileGrid parts, Padding rim, Picture picture) {
        this.rim = rim;
        this.parts = parts;
        this.picture = picture;
    }

    public static TileBlender blank(TileGrid parts, Padding rim, int channels) {
        int width = parts.area().width() + 2 * rim.across();
        int height = parts.area().height() + 2 * rim.down();
        return new TileBlender(parts, rim, new Picture(width, height, new float[channels][width * height]));
    }

    /** Calls the task for a region a few rows at a time, so that no copy of the whole is needed. */
    static void inBands(Region region, Workers workers, Consumer<Region> task) {
        workers.forEach(Reduced.cells(region.height(), ROWS_AT_ONCE), band -> {
            int top = band * ROWS_AT_ONCE;
            task.accept(new Region(
                    region.x(), region.y() + top, region.width(), Math.min(ROWS_AT_ONCE, region.height() - top)));
        });
    }

    /** Where parts overlap, each pixel is the weighted mean of those that are there so far. */
    public void add(int index, Function<Region, Picture> pixels, Workers workers) {
        inBands(parts.part(index, rim), workers, band -> {
            Picture fresh = pixels.apply(band);
            for (int y = 0; y < band.height(); y++) {
                for (int x = 0; x < band.width(); x++) {
                    // Across the middle of a row the shares stay the same.
                    int run = x == 2 * TileGrid.FADE ? Math.max(1, band.width() - 4 * TileGrid.FADE) : 1;
                    paste(
                            fresh,
                            y * band.width() + x,
                            band.x() + x,
                            band.y() + y,
                            run,
                            weight(index, band.x() + x - rim.across(), band.y() + y - rim.down()));
                    x += run - 1;
                }
            }
        });
        done.add(index);
    }

    /** Whether every part that reaches into a region is there. */
    boolean covers(Region region) {
        return IntStream.range(0, parts.count())
                .allMatch(index -> done.contains(index) || !parts.part(index).overlaps(region));
    }

    private float weight(int index, int x, int y) {
        float own = parts.share(index, x, y);
        float total = own;
        for (int i = 0; own < 1 && i < done.size(); i++) {
            total += parts.share(done.get(i), x, y);
        }
        return own / total;
    }

    private void paste(Picture fresh, int from, int x, int y, int length, float weight) {
        int at = (y - parts.area().y()) * picture.width() + x - parts.area().x();
        for (int c = 0; c < picture.channels(); c++) {
            float[] plane = picture.plane(c);
            if (weight == 1) {
                System.arraycopy(fresh.plane(c), from, plane, at, length);
            }
            for (int i = 0; weight < 1 && i < length; i++) {
                plane[at + i] += weight * (fresh.plane(c)[from + i] - plane[at + i]);
            }
        }
    }
}
