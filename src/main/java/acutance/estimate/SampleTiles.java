package acutance.estimate;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses the squares of a picture that stand for it, so that an estimate costs the same on any size. */
final class SampleTiles {
    /** Lengths that transform quickly. */
    private static final int[] SIZES = {512, 384, 320, 256, 192, 160, 128, 96, 80, 64, 48, 32, 24, 16};

    private static final int PROBES = 24;

    private SampleTiles() {}

    /** The largest size up to {@code wanted} that leaves room for tiles to overlap; 0 if the area is too small. */
    static int size(Region area, int wanted) {
        int side = Math.min(area.width(), area.height());
        for (int size : SIZES) {
            if (size <= wanted && size <= 0.75 * side) {
                return size;
            }
        }
        return 0;
    }

    /** About {@code count} tiles at most, evenly spread. Each has a pixel to spare, for differences. */
    static List<Region> spread(Region area, int size, int count) {
        int slackX = area.width() - size - 1;
        int slackY = area.height() - size - 1;
        double spacing = size / 3.0;
        while ((Math.ceil(slackX / spacing) + 1) * (Math.ceil(slackY / spacing) + 1) > Math.max(4, count)) {
            spacing *= 1.1;
        }
        int columns = (int) Math.ceil(slackX / spacing) + 1;
        int rows = (int) Math.ceil(slackY / spacing) + 1;
        // SampleTiles that cannot cover the area sit in the middles of their cells, rather than along its edges.
        double inset = spacing > size ? 0.5 : 0;
        List<Region> tiles = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int x = (int) (slackX * (column + inset) / (columns - 1 + 2 * inset));
                int y = (int) (slackY * (row + inset) / (rows - 1 + 2 * inset));
                tiles.add(new Region(area.x() + x, area.y() + y, size + 1, size + 1));
            }
        }
        return tiles;
    }

    /** The tiles with the most contrast that is not clipped: sky and burnt-out areas say nothing about the blur. */
    static List<Region> informative(Picture picture, Region area, int size, int count) {
        List<Region> tiles = spread(area, size, 8 * count);
        Map<Region, Double> contrasts = new HashMap<>();
        for (Region tile : tiles) {
            contrasts.put(tile, -contrast(picture, tile));
        }
        tiles.sort(Comparator.comparing(contrasts::get));
        return tiles.subList(0, Math.min(count, tiles.size()));
    }

    private static double contrast(Picture picture, Region tile) {
        float[] plane = picture.plane(picture.channels() / 2);
        int gap = Math.max(1, tile.width() / PROBES);
        double sum = 0;
        for (int y = tile.y(); y + gap < tile.y() + tile.height(); y += gap) {
            for (int x = tile.x(); x + gap < tile.x() + tile.width(); x += gap) {
                int at = y * picture.width() + x;
                float right = plane[at + gap];
                float below = plane[at + gap * picture.width()];
                if (Math.max(plane[at], Math.max(right, below)) < 1) {
                    sum += Math.abs(plane[at] - right) + Math.abs(plane[at] - below);
                }
            }
        }
        return sum;
    }
}
