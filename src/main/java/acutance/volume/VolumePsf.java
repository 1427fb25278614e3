package acutance.volume;

import acutance.blur.Microscope;
import acutance.image.Voxel;
import acutance.text.Numbers;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The picture of a point through focus, on a stack's voxels. It sums to 1, and is centred on index size / 2 each way.
 *
 * @param notes what was done to it
 */
public record VolumePsf(Volume taps, List<String> notes) {
    /**
     * How far a PSF from the optics is drawn, in depths of focus and in Airy radii. Widefield haze has no end, but from further
     * away it is so even that the specimen outside the stack stands in for it.
     */
    private static final double DEPTHS = 5;

    private static final double RADII = 16;

    /** A pinhole leaves next to nothing beyond this share of that. */
    private static final double CONFOCAL_SHARE = 0.4;

    /** Voxels whose sides differ by less than this share are the same, but for rounding in a file. */
    private static final double SAME = 0.005;

    /** A PSF whose voxels are over so many times the stack's has lost the detail that is to be restored. */
    private static final double MOST_COARSER = 2.05;

    /** From taps of any scale, which are overwritten. */
    public static VolumePsf of(Volume taps, List<String> notes) {
        double sum = sum(taps, tap -> tap);
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new IllegalArgumentException("the values of a PSF must be finite, and add up to more than 0");
        }
        for (float[] plane : taps.planes()) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (float) (plane[i] / sum);
            }
        }
        return new VolumePsf(taps, List.copyOf(notes));
    }

    /** From the optics, and no further out than the stack is large. */
    public static VolumePsf of(Microscope optics, Voxel voxel, Volume stack) {
        double share = optics.confocal() ? CONFOCAL_SHARE : 1;
        int reach = (int) Math.min(
                Math.max(stack.width(), stack.height()), Math.ceil(share * RADII * optics.airyRadius() / voxel.xy()));
        int slices = (int) Math.min(stack.depth(), Math.ceil(share * DEPTHS * optics.depthOfFocus() / voxel.z()));
        double[] defocuses = IntStream.rangeClosed(-slices, slices)
                .mapToDouble(z -> z * voxel.z())
                .toArray();
        return of(new Volume(2 * reach + 1, 2 * reach + 1, optics.planes(voxel.xy(), reach, defocuses)), List.of());
    }

    private static double sum(Volume taps, DoubleUnaryOperator term) {
        double sum = 0;
        for (float[] plane : taps.planes()) {
            for (float tap : plane) {
                sum += term.applyAsDouble(tap);
            }
        }
        return sum;
    }

    double squaredNorm() {
        return sum(taps, tap -> tap * tap);
    }

    /** Through its centre, as from a program that correlates. */
    public VolumePsf turned() {
        return new VolumePsf(mapped(taps, -1, -1), notes);
    }

    /** From its own voxels to a stack's. Sides that either leaves unknown are taken to be the same. */
    public VolumePsf resampled(Voxel own, Voxel stack) {
        double across = ratio(own.xy(), stack.xy());
        double deep = ratio(own.z(), stack.z());
        if (Math.min(across, deep) < 1 / MOST_COARSER) {
            throw new IllegalArgumentException(
                    "the PSF's voxels, " + words(own) + ", are over twice as large as the stack's, " + words(stack)
                            + "; record the bead more finely, or correct the calibration");
        }
        List<String> more = new ArrayList<>(notes);
        if (own.xy() * own.z() * stack.xy() * stack.z() == 0) {
            more.add((own.xy() * own.z() == 0 ? "the PSF" : "the stack")
                    + " has no voxel size, so the two are taken to have the same");
        }
        if (across == 1 && deep == 1) {
            return new VolumePsf(taps, List.copyOf(more));
        }
        more.add("the PSF was resampled from voxels of " + words(own) + " to " + words(stack));
        return of(mapped(taps, across, deep), more);
    }

    private static double ratio(double own, double stack) {
        return own == 0 || stack == 0 || Math.abs(stack / own - 1) < SAME ? 1 : stack / own;
    }

    private static String words(Voxel voxel) {
        return Numbers.format(voxel.xy(), 3) + " x " + Numbers.format(voxel.z(), 3) + " micrometres";
    }

    /** On voxels so many times as large. A pixel gathers the light of its whole area, but a plane is a sample at one depth. */
    private static Volume mapped(Volume taps, double across, double deep) {
        double gathered = Math.sqrt(Math.max(0, across * across - 1));
        float[][] columns = interpolation(taps.width(), across, gathered);
        float[][] rows = interpolation(taps.height(), across, gathered);
        float[][] slices = interpolation(taps.depth(), deep, 0);
        float[][] planes = Stream.of(combined(slices, taps.planes()))
                .map(plane ->
                        flat(combined(rows, transposed(combined(columns, transposed(rowsOf(plane, taps.width())))))))
                .toArray(float[][]::new);
        return new Volume(columns.length, rows.length, planes);
    }

    /** A row of weights for each new sample: Catmull and Rom's cubic, averaged over a width. */
    private static float[][] interpolation(int length, double step, double width) {
        int half = length / 2;
        int reach = (int) (half / Math.abs(step));
        int samples = 1 + 2 * (int) Math.ceil(Math.min(length, width));
        float[][] weights = new float[2 * reach + 1][length];
        for (int to = 0; to < weights.length; to++) {
            for (int k = 0; k < samples; k++) {
                double place = (length >> 1) + (to - reach) * step + width * ((k + 0.5) / samples - 0.5);
                for (int from = Math.max(0, (int) place - 1); from < Math.min(length, place + 2); from++) {
                    double t = Math.abs(from - place);
                    weights[to][from] +=
                            (float) ((t < 1 ? 1 + t * t * (1.5 * t - 2.5) : t < 2 ? (1 - t) * (2 - t) * (2 - t) / 2 : 0)
                                    / samples);
                }
            }
        }
        return weights;
    }

    /** The matrix product, without the negative lobes that the cubic leaves beside a narrow peak. */
    private static float[][] combined(float[][] weights, float[][] lines) {
        float[][] sums = new float[weights.length][lines[0].length];
        for (int to = 0; to < sums.length; to++) {
            for (int from = 0; from < lines.length; from++) {
                for (int i = 0; weights[to][from] != 0 && i < sums[to].length; i++) {
                    sums[to][i] += weights[to][from] * lines[from][i];
                }
            }
            for (int i = 0; i < sums[to].length; i++) {
                sums[to][i] = Math.max(0, sums[to][i]);
            }
        }
        return sums;
    }

    private static float[][] rowsOf(float[] plane, int width) {
        return IntStream.range(0, plane.length / width)
                .mapToObj(y -> Arrays.copyOfRange(plane, y * width, (y + 1) * width))
                .toArray(float[][]::new);
    }

    private static float[][] transposed(float[][] lines) {
        float[][] turned = new float[lines[0].length][lines.length];
        for (int j = 0; j < lines.length; j++) {
            for (int i = 0; i < turned.length; i++) {
                turned[i][j] = lines[j][i];
            }
        }
        return turned;
    }

    private static float[] flat(float[][] rows) {
        FloatBuffer plane = FloatBuffer.allocate(rows.length * rows[0].length);
        Stream.of(rows).forEach(plane::put);
        return plane.array();
    }
}
