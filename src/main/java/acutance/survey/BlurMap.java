package acutance.survey;

import acutance.image.Picture;
import acutance.network.Convolution;
import acutance.network.FeatureMap;
import acutance.network.Layers;
import acutance.numeric.Planes;
import acutance.numeric.RowLoops;
import acutance.parallel.Workers;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much blur there is in each cell of a picture, and of what kind, as a network reads it. src/train/blur_map.py has the twin that
 * is trained. A blur's size is its <em>spread</em>: the σ of a Gaussian that spreads light as far.
 */
public final class BlurMap {
    /** In pixels. */
    public static final int CELL = 8;

    /** The classes of spread: how many, the first, and the factor from each to the next. */
    static final int SIZES = 20;

    private static final double LEAST_SPREAD = 0.33;
    private static final double STEP = 1.22;

    /** A cell whose class has this variance counts half. A blank one has about 30. */
    private static final double VAGUE = 10;

    /** In the network's order. */
    public enum Look {
        SHARP,
        GAUSSIAN,
        DISK,
        STREAK,
        SHAKE,
        ENLARGED
    }

    static final int LOOKS = Look.values().length;

    /** The chances of each class of spread, of each look, and of a mark that was added after the blur. */
    public static final class Cell {
        final float[] sizes;
        final float[] looks;
        final float marked;

        private Cell(float[] logits, int first) {
            sizes = softmax(logits, first, SIZES);
            looks = softmax(logits, first + SIZES, LOOKS);
            marked = (float) (1 / (1 + Math.exp(-logits[first + SIZES + LOOKS])));
        }

        /** The expected class. */
        double size() {
            return moment(0, 1);
        }

        /** Near 1 where its size is plain, and near 0 where the picture is blank. */
        double certainty() {
            return 1 / (1 + Math.pow(moment(size(), 2) / VAGUE, 3));
        }

        private double moment(double about, int power) {
            double sum = 0;
            for (int size = 0; size < SIZES; size++) {
                sum += sizes[size] * (power == 1 ? size - about : (size - about) * (size - about));
            }
            return sum;
        }
    }

    /** The windows of the bands and of their strength reach so far. */
    private static final int[] BAND_REACHES = {1, 4, 13};

    private static final int STRENGTH_REACH = 8;

    /** The network halves the picture four times. */
    private static final int MULTIPLE = 16;

    /** A thread's band of cells is at least so tall, since it also works out the rows that its own depend on. */
    private static final int LEAST_BAND = 24;

    private static final List<Convolution> LAYERS = Layers.shipped(BlurMap.class, "map.weights");

    final int columns;
    final int rows;
    private final Cell[] cells;

    /** @param grey in stored values */
    public BlurMap(Picture grey, Workers workers) {
        columns = (grey.width() + CELL - 1) / CELL;
        rows = (grey.height() + CELL - 1) / CELL;
        cells = new Cell[columns * rows];
        float[][] planes = features(grey.plane(0), grey.width(), workers);
        int bands = Math.max(1, Math.min(workers.threads(), rows / LEAST_BAND));
        workers.forEach(bands, band -> {
            FeatureMap logits = network(input(planes, grey.width(), grey.height()));
            for (int row = rows * band / bands; row < rows * (band + 1) / bands; row++) {
                workers.checkCancelled();
                float[] values = logits.row(row);
                for (int column = 0; column < columns; column++) {
                    cells[row * columns + column] = new Cell(values, (column + 1) * logits.channels());
                }
            }
        });
    }

    Cell cell(int column, int row) {
        return cells[row * columns + column];
    }

    Stream<Cell> cells(BiPredicate<Integer, Integer> wanted) {
        return IntStream.range(0, cells.length)
                .filter(at -> wanted.test(at % columns, at / columns))
                .mapToObj(at -> cells[at]);
    }

    /** In pixels, from a class that need not be whole. */
    static double spread(double size) {
        return LEAST_SPREAD * Math.pow(STEP, size);
    }

    /** The brightness; and three bands, each over its local strength, with the log of that strength. */
    private static float[][] features(float[] grey, int width, Workers workers) {
        float[][] boxes = new float[BAND_REACHES.length + 1][];
        workers.forEach(boxes.length, i -> boxes[i] = i == 0 ? grey : Planes.boxMean(grey, width, BAND_REACHES[i - 1]));
        float[][] planes = new float[1 + 2 * BAND_REACHES.length][];
        workers.forEach(BAND_REACHES.length, band -> {
            float[] detail = new float[grey.length];
            float[] squares = new float[grey.length];
            RowLoops.subtract(boxes[band], boxes[band + 1], detail);
            RowLoops.multiply(detail, detail, squares);
            float[] power = Planes.boxMean(squares, width, STRENGTH_REACH);
            for (int row = 0; row < grey.length; row += width) {
                normalise(detail, power, row, row + width);
            }
            planes[1 + 2 * band] = detail;
            planes[2 + 2 * band] = power;
        });
        planes[0] = boxes[BAND_REACHES.length];
        for (int i = 0; i < grey.length; i++) {
            planes[0][i] -= 0.5f;
        }
        return planes;
    }

    private static void normalise(float[] detail, float[] power, int from, int to) {
        for (int i = from; i < to; i++) {
            float floored = Math.abs(power[i]) + 1e-6f;
            detail[i] /= (float) Math.sqrt(floored);
            power[i] = (float) Math.log(floored) / 4 + 2.3f;
        }
    }

    private static FeatureMap input(float[][] planes, int width, int height) {
        int[] across = IntStream.range(0, rounded(width))
                .map(x -> Planes.mirrored(x, width))
                .toArray();
        return new FeatureMap(across.length, rounded(height), planes.length, (y, row) -> {
            int first = Planes.mirrored(y, height) * width;
            for (int x = 0, at = planes.length; x < across.length; x++) {
                for (float[] plane : planes) {
                    row[at++] = plane[first + across[x]];
                }
            }
        });
    }

    private static int rounded(int pixels) {
        return (pixels + MULTIPLE - 1) / MULTIPLE * MULTIPLE;
    }

    private static FeatureMap network(FeatureMap input) {
        Layers layers = new Layers(LAYERS);
        FeatureMap half = layers.block(input.convolved(layers.next()));
        FeatureMap quarter = layers.block(half.convolved(layers.next()));
        return layers.level(quarter.convolved(layers.next())).convolved(layers.next());
    }

    private static float[] softmax(float[] logits, int first, int count) {
        float most = logits[first];
        for (int i = 1; i < count; i++) {
            most = Math.max(most, logits[first + i]);
        }
        float[] chances = new float[count];
        float sum = 0;
        for (int i = 0; i < count; i++) {
            chances[i] = (float) Math.exp(logits[first + i] - most);
            sum += chances[i];
        }
        RowLoops.scale(chances, 1 / sum);
        return chances;
    }
}
