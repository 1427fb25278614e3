package acutance.restore;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.sweep.PictureProblem;
import org.jspecify.annotations.Nullable;

/** Turns the solver's unknowns into the picture that was asked for. */
final class ResultView {
    private final PictureProblem problem;
    private final WorkingForm form;
    private final @Nullable Highlights highlights;

    /** The part of the solved frame that was asked for, and its alpha. */
    private final Region wanted;

    private final float @Nullable [] alpha;

    ResultView(
            PictureProblem problem,
            WorkingForm form,
            @Nullable Highlights highlights,
            Region wanted,
            float @Nullable [] alpha) {
        this.problem = problem;
        this.form = form;
        this.highlights = highlights;
        this.wanted = wanted;
        this.alpha = alpha;
    }

    Picture whole() {
        return picture(new Region(0, 0, wanted.width(), wanted.height()), 1).withAlpha(alpha);
    }

    Picture picture(Region region, int stride) {
        Region part = inFrame(region, stride);
        Picture solved = problem.picture(part, stride);
        if (highlights != null) {
            highlights.putBack(solved, part, stride);
        }
        return form.leave(solved);
    }

    Picture residual(Region region, int stride) {
        return problem.residual(inFrame(region, stride), stride);
    }

    private Region inFrame(Region region, int stride) {
        Region moved = new Region(wanted.x() + region.x(), wanted.y() + region.y(), region.width(), region.height());
        if (stride < 1 || !wanted.contains(moved)) {
            throw new IllegalArgumentException("the region must lie inside the picture, and the stride be 1 or more");
        }
        return moved;
    }
}
