package acutance.engine;

import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.WorkingForm;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A solve of the box around a mask, blended into the input. Under black, every pixel is the input's own.
 *
 * @param box what the inner solve covers
 */
record MaskedSolve(Solve inner, Region box, Mask mask, Picture input, WorkingForm form) implements Solve {
    @Override
    public Picture picture(Region region, int stride) {
        return blended(form.shown(input.sample(region, stride)), region, stride, inner::picture);
    }

    @Override
    public Picture residual(Region region, int stride) {
        return blended(
                Reduced.blank(region, stride, form.gray() ? 1 : input.channels())
                        .picture(),
                region,
                stride,
                inner::residual);
    }

    private Picture blended(Picture sample, Region region, int stride, BiFunction<Region, Integer, Picture> solved) {
        // The first of the sample's columns and rows that fall in the box.
        int column = Reduced.cells(Math.max(0, box.x() - region.x()), stride);
        int row = Reduced.cells(Math.max(0, box.y() - region.y()), stride);
        int left = region.x() + column * stride;
        int top = region.y() + row * stride;
        int width = Math.min(box.x() + box.width(), region.x() + region.width()) - left;
        int height = Math.min(box.y() + box.height(), region.y() + region.height()) - top;
        if (width < 1 || height < 1) {
            return sample;
        }
        Picture part = solved.apply(new Region(left, top, width, height), stride);
        for (int c = 0; c < sample.channels(); c++) {
            float[] from = part.plane(Math.min(c, part.channels() - 1));
            float[] into = sample.plane(c);
            for (int y = 0; y < part.height(); y++) {
                for (int x = 0, at = (row + y) * sample.width() + column; x < part.width(); x++, at++) {
                    float share = mask.at(left + x * stride, top + y * stride);
                    into[at] = share == 0 ? into[at] : into[at] + share * (from[y * part.width() + x] - into[at]);
                }
            }
        }
        return sample;
    }

    @Override
    public boolean isSolved(Region region) {
        return !region.overlaps(box) || inner.isSolved(region.grown(0, box));
    }

    @Override
    public Optional<SweepReport> sweep() {
        return inner.sweep();
    }

    @Override
    public double firstResidual() {
        return inner.firstResidual();
    }

    @Override
    public Optional<Stop> stop() {
        return inner.stop();
    }

    @Override
    public int expectedSweeps() {
        return inner.expectedSweeps();
    }

    @Override
    public double fraction() {
        return inner.fraction();
    }

    @Override
    public boolean isDirect() {
        return inner.isDirect();
    }

    @Override
    public int revision() {
        return inner.revision();
    }

    @Override
    public boolean isPresentable() {
        return inner.isPresentable();
    }

    @Override
    public Optional<String> nextStage() {
        return inner.nextStage();
    }

    @Override
    public void favour(Region region) {
        inner.favour(region);
    }
}
