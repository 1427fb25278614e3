package acutance.restore;

import acutance.blind.Planes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.sweep.PictureProblem;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Turns the solver's unknowns into the picture that was asked for. */
final class ResultView {
    private final PictureProblem problem;
    private final WorkingForm form;

    /** Of the result. A colour picture with no colour in it is solved as one. */
    private final int channels;

    /** The solved frame, with the pixels that the result keeps as they came. */
    private final Believed input;

    /** The part of the solved frame that was asked for, and its alpha. */
    private final Region wanted;

    private final float @Nullable [] alpha;

    ResultView(
            PictureProblem problem,
            WorkingForm form,
            int channels,
            Believed input,
            Region wanted,
            float @Nullable [] alpha) {
        this.problem = problem;
        this.form = form;
        this.channels = channels;
        this.input = input;
        this.wanted = wanted;
        this.alpha = alpha;
    }

    Picture whole(double amount) {
        return picture(new Region(0, 0, wanted.width(), wanted.height()), 1, amount)
                .withAlpha(alpha);
    }

    Picture picture(Region region, int stride, double amount) {
        Region part = inFrame(region, stride);
        Picture solved = form.leave(problem.picture(part, stride));
        for (int c = 0; amount < 1 && c < solved.channels(); c++) {
            blend(solved, c, part, stride, (float) amount);
        }
        return replaced(solved, part, stride, input.kept(), input.picture());
    }

    private void blend(Picture sample, int channel, Region part, int stride, float amount) {
        float[] after = sample.plane(channel);
        float[] before = input.picture().plane(channel);
        for (int row = 0, i = 0; row < sample.height(); row++) {
            int first = (part.y() + row * stride) * input.picture().width() + part.x();
            for (int x = 0; x < sample.width(); x++, i++) {
                after[i] = amount * after[i] + (1 - amount) * before[first + x * stride];
            }
        }
    }

    /** It is 0 where the data are ignored. */
    Picture residual(Region region, int stride) {
        Region part = inFrame(region, stride);
        return replaced(problem.residual(part, stride), part, stride, input.ignored(), null);
    }

    Picture input(Region region) {
        return withAllChannels(input.picture().crop(inFrame(region, 1)));
    }

    /** The square with the most edges, or as much of it as there is. */
    Region busiest(int side) {
        Region part = Planes.busiest(
                input.picture(), wanted, Math.min(side, wanted.width()), Math.min(side, wanted.height()));
        return new Region(part.x() - wanted.x(), part.y() - wanted.y(), part.width(), part.height());
    }

    /** Overwrites some pixels of a sample of the frame, from a whole frame or else with 0. */
    private Picture replaced(Picture sample, Region part, int stride, BitSet pixels, @Nullable Picture source) {
        for (int row = 0; row < sample.height(); row++) {
            int first = (part.y() + row * stride) * input.picture().width() + part.x();
            BitSet line = pixels.get(first, first + part.width());
            for (int x = line.nextSetBit(0); x >= 0; x = line.nextSetBit(x + 1)) {
                for (int c = 0; c < sample.channels() && x % stride == 0; c++) {
                    sample.plane(c)[row * sample.width() + x / stride] =
                            source == null ? 0 : source.plane(c)[first + x];
                }
            }
        }
        return withAllChannels(sample);
    }

    private Picture withAllChannels(Picture solved) {
        float[] first = solved.plane(0);
        return solved.channels() == channels
                ? solved
                : new Picture(solved.width(), solved.height(), first, first.clone(), first.clone());
    }

    private Region inFrame(Region region, int stride) {
        Region moved = new Region(wanted.x() + region.x(), wanted.y() + region.y(), region.width(), region.height());
        if (stride < 1 || !wanted.contains(moved)) {
            throw new IllegalArgumentException("the region must lie inside the picture, and the stride be 1 or more");
        }
        return moved;
    }
}
