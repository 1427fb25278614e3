package acutance.overlay;

import acutance.blur.Kernel;
import acutance.image.Colour;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What lies under a painted mask. Painting is generous, so a mask's rim holds some background, which is sharp and would ring.
 * The blur is therefore sought well inside, and once it is known, the rim is left out wherever it holds detail that this blur
 * would have wiped out.
 */
public final class PaintedSubject {
    /** The rim reaches this share of the way to the mask's deepest point. */
    private static final double RIM = 0.16;

    /** Detail is unexplained where it has this many times the power that is usual in the core. Up to three rims deep, it takes more. */
    private static final double EXCESS = 3;

    /** The blur counts as having wiped out the frequencies that it passes with less than this squared gain. */
    private static final double STOP_BAND = 0.01;

    /** The result fades into the input over this many pixels. */
    private static final double FADE = 4;

    private final Mask mask;

    /** The mask's box, with some black around it where the picture has room. */
    private final Region box;

    private final float[] depths;
    private final double rim;

    /** @param mask not all black */
    public PaintedSubject(Mask mask) {
        this.mask = mask;
        box = mask.covered().orElseThrow().grown(1, mask.bounds());
        BitSet black = new BitSet();
        for (int at = 0; at < box.width() * box.height(); at++) {
            black.set(at, level(at) == 0);
        }
        depths = Depths.from(black, box.width(), box.height());
        float deepest = 0;
        for (float depth : depths) {
            deepest = Math.max(deepest, depth);
        }
        rim = RIM * Math.min(deepest, Math.min(box.width(), box.height()) / 2.0);
    }

    private float level(int at) {
        return mask.at(box.x() + at % box.width(), box.y() + at / box.width());
    }

    /** The mask without its rim. */
    public Mask core() {
        return masked(at -> depths[at] > rim ? 1 : 0);
    }

    /**
     * The mask without the background in its rim, and fading out towards its edge.
     *
     * @param picture with the blur acting on its values as they are
     */
    public Mask explainedBy(Kernel kernel, Picture picture, Workers workers) {
        float[] power = StopBand.power(Colour.gray(picture.crop(box)), kernel, STOP_BAND, workers);
        double[] inCore = IntStream.range(0, power.length)
                .filter(at -> at % 7 == 0 && depths[at] > rim)
                .mapToDouble(at -> power[at])
                .sorted()
                .toArray();
        double usual = inCore.length == 0 ? Double.POSITIVE_INFINITY : inCore[inCore.length * 3 / 4];
        BitSet left = new BitSet();
        for (int at = 0; at < power.length; at++) {
            left.set(
                    at,
                    depths[at] == 0
                            || (depths[at] <= 3 * rim
                                    && power[at]
                                            > EXCESS * usual * Math.max(1, depths[at] * depths[at] / (rim * rim))));
        }
        float[] inward = Depths.from(left, box.width(), box.height());
        return masked(at -> level(at) * Math.min(1, inward[at] / Math.max(1, Math.min(FADE, rim))));
    }

    private Mask masked(IntToDoubleFunction levelInBox) {
        return mask.painted(box, (x, y, old) -> levelInBox.applyAsDouble((y - box.y()) * box.width() + x - box.x()));
    }
}
