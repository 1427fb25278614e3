package acutance.restore;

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

    /** The solved frame as it came, and the pixels of it that the result keeps. */
    private final Picture input;

    private final BitSet kept;

    /** The part of the solved frame that was asked for, and its alpha. */
    private final Region wanted;

    private final float @Nullable [] alpha;

    ResultView(
            PictureProblem problem,
            WorkingForm form,
            int channels,
            Picture input,
            BitSet kept,
            Region wanted,
            float @Nullable [] alpha) {
        this.problem = problem;
        this.form = form;
        this.channels = channels;
        this.input = input;
        this.kept = kept;
        this.wanted = wanted;
        this.alpha = alpha;
    }

    Picture whole() {
        return picture(new Region(0, 0, wanted.width(), wanted.height()), 1).withAlpha(alpha);
    }

    Picture picture(Region region, int stride) {
        Region part = inFrame(region, stride);
        Picture solved = form.leave(problem.picture(part, stride));
        for (int row = 0; row < solved.height(); row++) {
            int first = (part.y() + row * stride) * input.width() + part.x();
            BitSet line = kept.get(first, first + part.width());
            for (int x = line.nextSetBit(0); x >= 0; x = line.nextSetBit(x + 1)) {
                for (int c = 0; c < solved.channels() && x % stride == 0; c++) {
                    solved.plane(c)[row * solved.width() + x / stride] = input.plane(c)[first + x];
                }
            }
        }
        return withAllChannels(solved);
    }

    private Picture withAllChannels(Picture solved) {
        float[] first = solved.plane(0);
        return solved.channels() == channels
                ? solved
                : new Picture(solved.width(), solved.height(), first, first.clone(), first.clone());
    }

    Picture residual(Region region, int stride) {
        return withAllChannels(problem.residual(inFrame(region, stride), stride));
    }

    private Region inFrame(Region region, int stride) {
        Region moved = new Region(wanted.x() + region.x(), wanted.y() + region.y(), region.width(), region.height());
        if (stride < 1 || !wanted.contains(moved)) {
            throw new IllegalArgumentException("the region must lie inside the picture, and the stride be 1 or more");
        }
        return moved;
    }
}
