package acutance.blind;

import acutance.blur.Roll;
import acutance.numeric.LatentLoops;
import acutance.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link Roll} while it is being found: a box of weights over shift and turn. Each layer is one turn, and is laid out as
 * the outline's taps are. It is never changed.
 */
final class PathEstimate {
    /** The turn from one layer to the next, in pixels at a corner. */
    private static final double STEP = 1.4;

    /** Poses below this share of the heaviest are dropped. */
    private static final float FAINTEST = 0.025f;

    /** See {@link #levelled}. */
    private static final double HEAVIEST = 0.8;

    /** The weights summed over the turns: the kernel at the picture's middle. */
    final KernelEstimate outline;

    final int layers;
    final float[] weights;
    private final int firstLayer;

    private PathEstimate(KernelEstimate box, int firstLayer, float[] weights) {
        this.firstLayer = firstLayer;
        this.weights = weights;
        float[] sums = new float[box.taps.length];
        layers = weights.length / sums.length;
        for (int i = 0; i < weights.length; i++) {
            sums[i % sums.length] += weights[i];
        }
        outline = box.withTaps(sums);
    }

    /** With no turn at all. */
    static PathEstimate of(KernelEstimate kernel) {
        return new PathEstimate(kernel, 0, kernel.taps);
    }

    /**
     * The path that draws a kernel at a position of a {@link BlurField}, if the camera turned evenly along the kernel's axis.
     *
     * @param twist the turn, in pixels at a corner, for each pixel along the axis
     */
    static PathEstimate twisted(KernelEstimate local, double x, double y, double twist) {
        KernelEstimate kernel = local.centred();
        double axis = kernel.axis();
        int mostTurn = (int) (Math.abs(twist) * Math.hypot(kernel.width, kernel.height)) + 2;
        int first = -(int) (mostTurn / STEP) - 1;
        KernelEstimate box = kernel.withMargin(mostTurn, Integer.MAX_VALUE);
        float[] weights = new float[(1 - 2 * first) * box.taps.length];
        for (int i = 0; i < kernel.taps.length; i++) {
            double turn = twist * (kernel.x(i) * Math.cos(axis) + kernel.y(i) * Math.sin(axis));
            double[] pose = {kernel.x(i) + turn * y - box.left, kernel.y(i) - turn * x - box.top, turn / STEP - first};
            // Shared linearly among the eight nearest poses.
            for (int corner = 0; corner < 8; corner++) {
                int column = (int) pose[0] + corner % 2;
                int row = (int) pose[1] + corner / 2 % 2;
                int layer = (int) pose[2] + corner / 4;
                weights[(layer * box.height + row) * box.width + column] += (float) (kernel.taps[i]
                        * (1 - Math.abs(pose[0] - column))
                        * (1 - Math.abs(pose[1] - row))
                        * (1 - Math.abs(pose[2] - layer)));
            }
        }
        return new PathEstimate(box, first, weights).pruned(new Pruning(0, 0, 0));
    }

    PathEstimate withWeights(float[] others) {
        return new PathEstimate(outline, firstLayer, others);
    }

    double turn(int layer) {
        return (firstLayer + layer) * STEP;
    }

    /** The most whole pixels by which a layer is shifted anywhere in the frame. */
    int reach() {
        return (int) Math.max(Math.abs(turn(0)), Math.abs(turn(layers - 1))) + 2;
    }

    private KernelEstimate layer(int index) {
        int length = outline.taps.length;
        return outline.withTaps(
                index < 0 || index >= layers
                        ? new float[length]
                        : Arrays.copyOfRange(weights, index * length, (index + 1) * length));
    }

    private static PathEstimate stacked(KernelEstimate box, int first, List<KernelEstimate> layers) {
        int length = box.taps.length;
        float[] weights = new float[layers.size() * length];
        for (int i = 0; i < layers.size(); i++) {
            System.arraycopy(
                    layers.get(i).boxed(box.left, box.top, box.width, box.height).taps, 0, weights, i * length, length);
        }
        return new PathEstimate(box, first, weights);
    }

    /** With room to grow, within a box of {@code limit} across, and a turn of half that either way. */
    PathEstimate withMargin(int margin, int turns, int limit) {
        int most = (int) (limit / 2.0 / STEP);
        int first = Math.min(firstLayer, Math.max(-most, firstLayer - turns));
        int end = Math.max(firstLayer + layers, Math.min(most + 1, firstLayer + layers + turns));
        return stacked(
                outline.withMargin(margin, limit),
                first,
                IntStream.range(first, end)
                        .mapToObj(at -> layer(at - firstLayer))
                        .toList());
    }

    /** Without its faint poses, in the least box, and summing to 1. */
    PathEstimate pruned(Pruning pruning) {
        KernelEstimate kept = pruning.applied(outline);
        float least = 0;
        for (float weight : weights) {
            least = Math.max(least, FAINTEST * weight);
        }
        float[] left = new float[weights.length];
        float sum = 0;
        IntSummaryStatistics used = new IntSummaryStatistics();
        for (int i = 0; i < left.length; i++) {
            int tap = i % outline.taps.length;
            if (weights[i] > least && kept.at(outline.x(tap), outline.y(tap)) > 0) {
                left[i] = weights[i];
                sum += left[i];
                used.accept(i / outline.taps.length);
            }
        }
        if (used.getCount() == 0) {
            return of(KernelEstimate.POINT);
        }
        for (int i = 0; i < left.length; i++) {
            left[i] /= sum;
        }
        return stacked(
                kept,
                firstLayer + used.getMin(),
                IntStream.rangeClosed(used.getMin(), used.getMax())
                        .mapToObj(withWeights(left)::layer)
                        .toList());
    }

    /** With every weight raised to a power under 1, which evens them out a little. */
    PathEstimate evened(double power) {
        float[] even = new float[weights.length];
        for (int i = 0; i < even.length; i++) {
            even[i] = weights[i] > 0 ? (float) Math.pow(weights[i], power) : 0;
        }
        return withWeights(even).pruned(new Pruning(0, 0, 0));
    }

    /** With every stretch a little lighter than those of an even streak of the same spread. A descent tends to pile weight on one pose. */
    PathEstimate levelled() {
        KernelEstimate around =
                outline.convolved(new KernelEstimate(-1, -1, 3, 3, new float[] {1, 1, 1, 1, 1, 1, 1, 1, 1}));
        // A streak has 3 of its pixels in such a square.
        double most = HEAVIEST * 3 / Math.max(1, Math.sqrt(12) * outline.rmsRadius());
        float[] level = weights.clone();
        for (int i = 0; i < level.length; i++) {
            int tap = i % outline.taps.length;
            level[i] *= (float) Math.min(1, most / around.at(outline.x(tap), outline.y(tap)));
        }
        return withWeights(level).pruned(new Pruning(0.5, 0.1, 0.03));
    }

    private double meanLayer() {
        double mean = 0;
        for (int i = 0; i < weights.length; i++) {
            int layer = i / outline.taps.length;
            mean += weights[i] * layer;
        }
        return mean;
    }

    /** The same path in a picture that is {@code factor} times the size, with its mean pose at the origin. */
    PathEstimate scaled(double factor) {
        double[] centre = outline.centre();
        double mean = meanLayer();
        double reach = Math.max(1, factor);
        int first = (int) Math.floor(-mean * factor - reach);
        int last = (int) Math.ceil((layers - 1 - mean) * factor + reach);
        List<KernelEstimate> scaled = new ArrayList<>();
        for (int at = first; at <= last; at++) {
            float[] mixed = new float[outline.taps.length];
            for (int layer = 0; layer < layers; layer++) {
                float share = (float) Math.max(0, 1 - Math.abs(at - (layer - mean) * factor) / reach);
                LatentLoops.BEST.addScaled(mixed, 0, weights, layer * mixed.length, share, mixed.length);
            }
            scaled.add(outline.withTaps(mixed).resampled(factor, centre));
        }
        return stacked(scaled.get(0), first, scaled).pruned(new Pruning(0, 0, 0));
    }

    /** The kernel at a position of a {@link BlurField}, in the outline's box grown by {@link #reach}. */
    KernelEstimate at(double x, double y) {
        int reach = reach();
        int width = outline.width + 2 * reach;
        float[] taps = new float[width * (outline.height + 2 * reach)];
        for (int layer = 0; layer < layers; layer++) {
            for (Share share : shares(layer, x, y)) {
                for (int row = 0; row < outline.height; row++) {
                    LatentLoops.BEST.addScaled(
                            taps,
                            (row + reach + share.down) * width + reach + share.across,
                            weights,
                            (layer * outline.height + row) * outline.width,
                            share.weight,
                            outline.width);
                }
            }
        }
        return new KernelEstimate(outline.left - reach, outline.top - reach, width, outline.height + 2 * reach, taps);
    }

    /** A share of a layer, moved by whole pixels. */
    record Share(int across, int down, float weight) {}

    /** The four that stand for a layer's shift at a position. */
    List<Share> shares(int layer, double x, double y) {
        double across = -turn(layer) * y;
        double down = turn(layer) * x;
        List<Share> shares = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            int i = (int) Math.floor(across) + corner % 2;
            int j = (int) Math.floor(down) + corner / 2;
            shares.add(new Share(i, j, (float) ((1 - Math.abs(i - across)) * (1 - Math.abs(j - down)))));
        }
        return shares;
    }

    /** With its mean pose at about the origin, so that the restored picture neither moves nor turns. */
    Roll roll() {
        KernelEstimate centred = outline.centred();
        double mean = meanLayer();
        return new Roll(IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> {
                    int tap = i % outline.taps.length;
                    int layer = i / outline.taps.length;
                    return new Roll.Pose(
                            centred.x(tap),
                            centred.y(tap),
                            Math.round(100 * STEP * (layer - mean)) / 100.0,
                            Numbers.round(weights[i], 4));
                })
                .toList());
    }
}
