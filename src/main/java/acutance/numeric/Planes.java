package acutance.numeric;

import acutance.image.Extremes;
import acutance.image.Picture;
import acutance.image.Region;
import java.util.Arrays;

/** Smoothing, shrinking and searching grey pictures. */
public final class Planes {
    private Planes() {}

    /** Smaller by a factor, through a Gaussian that keeps the new pixels about as sharp as the old. */
    public static Picture shrunk(Picture grey, double factor) {
        return filtered(grey, factor, Math.max(0.45, 0.5 * Math.sqrt(1 / (factor * factor) - 1)));
    }

    public static Picture smoothed(Picture grey, double sigma) {
        return filtered(grey, 1, sigma);
    }

    private static Picture filtered(Picture grey, double factor, double sigma) {
        return turnedAfterFilteringDown(turnedAfterFilteringDown(grey, factor, sigma), factor, sigma);
    }

    private static Picture turnedAfterFilteringDown(Picture grey, double factor, double sigma) {
        int width = grey.width();
        int height = Math.max(1, (int) (grey.height() * factor));
        float[] from = grey.plane(0);
        float[] turned = new float[width * height];
        float[] row = new float[width];
        for (int y = 0; y < height; y++) {
            double middle = Math.min(grey.height() - 1, (y + 0.5) / factor - 0.5);
            Arrays.fill(row, 0);
            float total = 0;
            for (int j = Math.max(0, (int) Math.ceil(middle - 3 * sigma));
                    j < grey.height() && j <= middle + 3 * sigma;
                    j++) {
                float weight = (float) Math.exp(-(j - middle) * (j - middle) / (2 * sigma * sigma));
                LatentLoops.BEST.addScaled(row, 0, from, j * width, weight, width);
                total += weight;
            }
            for (int x = 0; x < width; x++) {
                turned[x * height + y] = row[x] / total;
            }
        }
        return new Picture(/* width= */ height, /* height= */ width, turned);
    }

    /** An index of any size, folded into 0 ≤ i &lt; length by mirrors at both ends. */
    public static int mirrored(int index, int length) {
        int folded = Math.floorMod(index, 2 * length);
        return Math.min(folded, 2 * length - 1 - folded);
    }

    /** The mean of the square around each pixel, in a plane that is {@link #mirrored}. */
    public static float[] boxMean(float[] plane, int width, int reach) {
        int height = plane.length / width;
        float[] means = new float[plane.length];
        double[] columns = new double[width + 2 * reach + 1];
        double share = 1.0 / ((2 * reach + 1) * (2 * reach + 1));
        for (int y = -2 * reach; y < height; y++) {
            int entering = mirrored(y + reach, height) * width;
            int leaving = mirrored(y - reach - 1, height) * width;
            for (int x = 0; x < width; x++) {
                columns[reach + x] += (double) plane[entering + x] - (y > 0 ? plane[leaving + x] : 0);
            }
            double sum = 0;
            for (int x = 0; x < reach; x++) {
                columns[x] = columns[reach + mirrored(x - reach, width)];
                columns[reach + width + x] = columns[reach + mirrored(width + x, width)];
            }
            for (int x = -2 * reach; y >= 0 && x < width; x++) {
                sum += columns[x + 2 * reach];
                if (x >= 0) {
                    means[y * width + x] = (float) (sum * share);
                    sum -= columns[x];
                }
            }
        }
        return means;
    }

    /** Without whatever is brighter than its surroundings and narrower than twice the reach: a morphological opening. */
    public static Picture opened(Picture grey, int reach) {
        return Extremes.MOST.within(Extremes.LEAST.within(grey, reach, reach), reach, reach);
    }

    public static double deviation(float[] plane) {
        double sum = 0;
        double squares = 0;
        for (float value : plane) {
            sum += value;
            squares += (double) value * value;
        }
        return Math.sqrt(Math.max(0, squares / plane.length - Math.pow(sum / plane.length, 2)));
    }

    /** The value below which a share of about 10,000 evenly spread samples lie. */
    public static float quantile(float[] values, double share) {
        int step = values.length / 10_000 | 1;
        float[] samples = new float[(values.length + step - 1) / step];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = values[i * step];
        }
        Arrays.sort(samples);
        return samples[(int) (share * (samples.length - 1))];
    }

    /** The part of an area, of the given size, with the most edges. A very strong edge counts no more than a clear one. */
    public static Region busiest(Picture picture, Region area, int width, int height) {
        return busiest(picture, area, width, height, Float.POSITIVE_INFINITY);
    }

    /** The same, away from clipped highlights, which no blur can be judged by. */
    public static Region busiestUnclipped(Picture picture, Region area, int width, int height) {
        return busiest(picture, area, width, height, 0.95f);
    }

    private static Region busiest(Picture picture, Region area, int width, int height, float clipped) {
        if (width == area.width() && height == area.height()) {
            return area;
        }
        int step = Math.max(
                3,
                Math.max(Math.max(width, height) / 200, (int) Math.sqrt((double) area.width() * area.height()) / 450));
        int columns = (area.width() - 1) / step;
        int rows = (area.height() - 1) / step;
        float[] plane = picture.plane(picture.channels() / 2);
        // A summed-area table.
        double[][] sums = new double[rows + 1][columns + 1];
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                int at = (area.y() + j * step) * picture.width() + area.x() + i * step;
                float change = Math.abs(plane[at + step] - plane[at])
                        + Math.abs(plane[at + step * picture.width()] - plane[at]);
                double worth = plane[at] < clipped ? Math.min(change, 0.1) : -0.2;
                sums[j + 1][i + 1] = worth + sums[j][i + 1] + sums[j + 1][i] - sums[j][i];
            }
        }
        Region best = new Region(area.x(), area.y(), width, height);
        double most = Double.NEGATIVE_INFINITY;
        for (int j = 0; j * step + height <= area.height(); j++) {
            for (int i = 0; i * step + width <= area.width(); i++) {
                int right = i + (width - 1) / step;
                int bottom = j + (height - 1) / step;
                double sum = sums[bottom][right] - sums[j][right] - sums[bottom][i] + sums[j][i];
                if (sum > most) {
                    most = sum;
                    best = new Region(area.x() + i * step, area.y() + j * step, width, height);
                }
            }
        }
        return best;
    }

    /** Each pixel is the mean of a square with this side, in every channel. What is left over at the right and the bottom is dropped. */
    public static Picture binned(Picture picture, int side) {
        if (side == 1) {
            return picture;
        }
        int width = picture.width() / side;
        int height = picture.height() / side;
        float[][] planes = new float[picture.channels()][width * height];
        float[] row = new float[width * side];
        for (int c = 0; c < planes.length; c++) {
            for (int y = 0; y < height; y++) {
                Arrays.fill(row, 0);
                for (int j = y * side; j < (y + 1) * side; j++) {
                    LatentLoops.BEST.addScaled(
                            row, 0, picture.plane(c), j * picture.width(), 1f / (side * side), row.length);
                }
                addRuns(row, side, planes[c], y * width);
            }
        }
        return new Picture(width, height, planes).withToneCurve(picture.toneCurve());
    }

    private static void addRuns(float[] row, int run, float[] into, int at) {
        for (int first = 0, x = at; first < row.length; first += run, x++) {
            for (int i = first; i < first + run; i++) {
                into[x] += row[i];
            }
        }
    }

    /** The mean length of a grey picture's gradient, which is its total variation for each pixel. */
    public static double meanGradient(Picture grey) {
        return gradient(grey, false);
    }

    public static double rmsGradient(Picture grey) {
        return Math.sqrt(gradient(grey, true));
    }

    private static double gradient(Picture grey, boolean squared) {
        float[] plane = grey.plane(0);
        int width = grey.width();
        double sum = 0;
        for (int row = 0; row + width < plane.length; row += width) {
            for (int at = row; at + 1 < row + width; at++) {
                float across = plane[at + 1] - plane[at];
                float down = plane[at + width] - plane[at];
                sum += squared ? across * across + down * down : Math.sqrt(across * across + down * down);
            }
        }
        return sum / plane.length;
    }
}
