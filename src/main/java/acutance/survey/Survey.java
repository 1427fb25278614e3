package acutance.survey;

import acutance.blur.Depth;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.survey.BlurMap.Cell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A picture's {@link BlurMap}, at the size that suits its blur. The network knows spreads of up to 14 pixels, so it reads a small copy
 * first, and one of twice the size for as long as a fair part of the picture looks nearly sharp.
 */
public final class Survey {
    /** The first copy keeps at least this side. */
    private static final int LEAST_SIDE = 192;

    /** A copy will do if half of it has at least this spread, and it has no sharp subject. */
    private static final double LEAST_SPREAD = 3.5;

    /** A larger copy is read in the busiest tile of each of so many zones each way. */
    private static final int MOST_PIXELS = 1_400_000;

    private static final int ZONES = 4;
    private static final int TILE = 224;

    /** A dimmer picture is brightened until nearly all of it spans this much. */
    private static final float LEAST_SPAN = 0.25f;

    /** White noise gives a channel 1.5 times the brightness's gradient. */
    private static final double MOST_OVER_GREY = 2;

    /** A copy's map, and how many times smaller than the picture the copy is. */
    private record Copy(BlurMap map, int factor) {}

    private final Picture grey;
    private final Region area;
    private final BitSet ignored;
    private final Workers workers;
    private final int factor;
    private final MapSummary summary;

    /** The largest that was read as a whole. */
    private final Copy whole;

    /**
     * @param part the area's pixels, in stored values
     * @param ignored those of them that say nothing of the blur
     */
    public Survey(Picture part, Region area, BitSet ignored, Workers workers) {
        grey = brightened(clearest(part));
        this.area = area;
        this.ignored = ignored;
        this.workers = workers;
        int first = Integer.highestOneBit(Math.max(1, Math.min(part.width(), part.height()) / LEAST_SIDE));
        Copy last = read(first);
        MapSummary now = new MapSummary(cells(last, 0, 0).toList());
        int size = first;
        while (size > 1 && (now.spread(0.5) < LEAST_SPREAD || now.hasSharpSubject())) {
            size /= 2;
            if ((long) part.width() * part.height() <= (long) MOST_PIXELS * size * size) {
                last = read(size);
                now = new MapSummary(cells(last, 0, 0).toList());
            } else {
                now = sampled(size);
            }
        }
        factor = size;
        summary = now;
        whole = last;
    }

    /** The brightness, unless the edges lie between colours that are equally bright, and one channel shows them far better. */
    private static Picture clearest(Picture part) {
        Picture grey = Colour.gray(part);
        Picture clearest = grey;
        double most = MOST_OVER_GREY * Planes.rmsGradient(grey);
        for (int c = 0; part.channels() > 1 && c < part.channels(); c++) {
            Picture channel = grey.withPlanes(part.plane(c));
            double strength = Planes.rmsGradient(channel);
            if (strength > most) {
                most = strength;
                clearest = channel;
            }
        }
        return clearest;
    }

    private static Picture brightened(Picture grey) {
        float least = Planes.quantile(grey.plane(0), 0.002);
        float span = Math.max(1e-5f, Planes.quantile(grey.plane(0), 0.998) - least);
        if (span >= LEAST_SPAN) {
            return grey;
        }
        float[] plane = grey.plane(0).clone();
        for (int i = 0; i < plane.length; i++) {
            plane[i] = Math.max(0, Math.min(1, least + (plane[i] - least) * LEAST_SPAN / span));
        }
        return grey.withPlanes(plane);
    }

    private Copy read(int size) {
        return new Copy(new BlurMap(Planes.binned(grey, size), workers), size);
    }

    private MapSummary sampled(int size) {
        Picture small = Planes.binned(grey, size);
        int width = Math.max(1, small.width() / ZONES);
        int height = Math.max(1, small.height() / ZONES);
        List<List<Cell>> tiles = new ArrayList<>(Collections.nCopies(ZONES * ZONES, List.of()));
        workers.forEach(tiles.size(), i -> {
            Region zone = new Region(i % ZONES * width, i / ZONES * height, width, height);
            Region tile = Planes.busiest(small, zone, Math.min(TILE, width), Math.min(TILE, height));
            Copy copy = new Copy(new BlurMap(small.crop(tile), new Workers(1, workers.cancelled())), size);
            tiles.set(i, cells(copy, tile.x(), tile.y()).toList());
        });
        return new MapSummary(tiles.stream().flatMap(List::stream).toList());
    }

    /** Those that count, of a map whose corner lies at a pixel of its copy. */
    private Stream<Cell> cells(Copy copy, int left, int top) {
        return copy.map.cells((column, row) -> {
            int x = (left + column * BlurMap.CELL + BlurMap.CELL / 2) * copy.factor;
            int y = (top + row * BlurMap.CELL + BlurMap.CELL / 2) * copy.factor;
            return !ignored.get(Math.min(y, grey.height() - 1) * grey.width() + Math.min(x, grey.width() - 1));
        });
    }

    /** How many times smaller than the picture the copy of the {@link #summary} is: a power of 2. */
    public int factor() {
        return factor;
    }

    public MapSummary summary() {
        return summary;
    }

    /** The spread, in the picture's pixels, under which a share of it lies. */
    public double spread(double share) {
        return factor * summary.spread(share);
    }

    /** Whether a pixel of the picture lies near something that seems to have been added after the blur. */
    public boolean isMarked(int x, int y) {
        int column = Math.floorDiv(x - area.x(), whole.factor * BlurMap.CELL);
        int row = Math.floorDiv(y - area.y(), whole.factor * BlurMap.CELL);
        return column >= 0
                && row >= 0
                && column < whole.map.columns
                && row < whole.map.rows
                && whole.map.cell(column, row).marked > 0.3;
    }

    /** How far each part of a picture with these bounds is out of focus. The sharper parts matter most, so it is read one size larger. */
    public Depth depth(Region bounds) {
        int size = Math.max(1, factor / 2);
        return DepthReader.depth((whole.factor == size ? whole : read(size)).map, size, area, bounds);
    }
}
