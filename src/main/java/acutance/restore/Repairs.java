package acutance.restore;

import acutance.engine.ResultView;
import acutance.image.Colour;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.ImagingModel;
import acutance.numeric.Planes;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The brush's work on a solved picture: {@link Option#CALM}, and then {@link Option#FADE}.
 *
 * <p>Calming is a guided filter (He, Sun and Tang, 2013) of the result by its own brightness. Where the local variance v is small
 * beside ε, as among ripples, a pixel goes to the local mean; at a strong edge it stays. It keeps v / (v + ε) of its difference.
 *
 * @param wanted the part of the input that the view shows
 * @param sigma the width of the filter's Gaussian window, in pixels
 * @param ripple √ε, in stored values
 */
record Repairs(ResultView view, Region wanted, double sigma, double ripple) {
    /** Ripples lie about a third of the blur's size apart, or closer. */
    private static final double EXTENT_PER_SIGMA = 10;

    private static final double LEAST_SIGMA = 1.5;
    private static final double MOST_SIGMA = 6;
    private static final double RIPPLE = 0.08;

    static Repairs of(ResultView view, Region wanted, ImagingModel model) {
        double sigma =
                Math.max(LEAST_SIGMA, Math.min(MOST_SIGMA, model.blur().kernel().extent() / EXTENT_PER_SIGMA));
        return new Repairs(view, wanted, sigma, RIPPLE * model.scene().scale());
    }

    /** Every stride-th pixel of a part of the view, with the amount and the repairs of these settings. */
    Picture picture(Region region, int stride, RestoreSettings settings) {
        double amount = settings.get(Option.AMOUNT);
        Picture solved = view.picture(region, stride, amount);
        Mask calm = settings.get(Option.CALM);
        Mask fade = settings.get(Option.FADE);
        if (calm.isNone() && fade.isNone()) {
            return solved;
        }
        // The solve may have handed over its own arrays.
        Picture repaired = solved.mapPlanes(float[]::clone);
        // Two windows follow one another, each three sigmas wide.
        int reach = 2 * (int) Math.ceil(3 * sigma) + 2;
        blend(
                repaired,
                region,
                stride,
                calm,
                reach,
                part -> calmed(view.picture(part, stride, amount), sigma / stride));
        blend(repaired, region, stride, fade, 0, part -> view.input(part, stride));
        return repaired;
    }

    /** @param other gives what shows under the mask, and is asked for the mask's box alone, with {@code reach} around it */
    private void blend(Picture into, Region region, int stride, Mask mask, int reach, Function<Region, Picture> other) {
        Region placed = region.moved(wanted.x(), wanted.y());
        Region box = mask.covered().filter(placed::overlaps).orElse(null);
        if (box == null) {
            return;
        }
        box = box.grown(0, placed).moved(-wanted.x(), -wanted.y());
        Region around = box.grown(reach, view.bounds());
        // Its corner is brought onto the grid of the samples.
        int left = around.x() + Math.floorMod(region.x() - around.x(), stride);
        int top = around.y() + Math.floorMod(region.y() - around.y(), stride);
        int right = box.x() + box.width();
        int bottom = box.y() + box.height();
        if (left >= right || top >= bottom) {
            return;
        }
        Picture part = other.apply(
                new Region(left, top, around.x() + around.width() - left, around.y() + around.height() - top));
        for (int y = Math.max(top, region.y()); y < bottom; y += stride) {
            for (int x = Math.max(left, region.x()); x < right; x += stride) {
                float share = mask.at(wanted.x() + x, wanted.y() + y);
                int at = (y - region.y()) / stride * into.width() + (x - region.x()) / stride;
                int from = (y - top) / stride * part.width() + (x - left) / stride;
                for (int c = 0; c < into.channels(); c++) {
                    into.plane(c)[at] = (1 - share) * into.plane(c)[at] + share * part.plane(c)[from];
                }
            }
        }
    }

    private Picture calmed(Picture solved, double width) {
        UnaryOperator<float[]> mean =
                plane -> Planes.smoothed(new Picture(solved.width(), solved.height(), plane), width)
                        .plane(0);
        float[] grey = Colour.gray(solved).plane(0);
        float[] middle = mean.apply(grey);
        float[] squares = mean.apply(product(grey, grey));
        float[] kept = new float[grey.length];
        for (int i = 0; i < kept.length; i++) {
            float variance = Math.max(0, squares[i] - middle[i] * middle[i]);
            kept[i] = variance / (variance + (float) (ripple * ripple));
        }
        float[] gain = mean.apply(kept);
        return solved.mapPlanes(plane -> {
            float[] level = mean.apply(plane);
            for (int i = 0; i < level.length; i++) {
                level[i] *= 1 - kept[i];
            }
            float[] calm = mean.apply(level);
            for (int i = 0; i < calm.length; i++) {
                calm[i] += gain[i] * plane[i];
            }
            return calm;
        });
    }

    private static float[] product(float[] one, float[] other) {
        float[] product = new float[one.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = one[i] * other[i];
        }
        return product;
    }
}
