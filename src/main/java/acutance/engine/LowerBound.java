package acutance.engine;

import acutance.blur.Kernel;
import acutance.image.Colour;
import acutance.image.Extremes;
import acutance.image.Picture;
import acutance.model.ImagingModel;
import acutance.numeric.SkyLevel;
import acutance.parallel.Workers;
import java.util.Objects;
import java.util.Optional;

/** Draws the bottom of the box from the data: see {@link Bounds.Lower}. */
final class LowerBound {
    /** The ground's floor is this share of the darkest datum that a pixel's light reaches. */
    private static final float SHARE = 0.85f;

    /** It rises from 0 as the brightest datum nearby goes from the first multiple of the darkest to the second. */
    private static final float LEAST_CONTRAST = 2;

    private static final float FULL_CONTRAST = 4.5f;

    /** Light this faint is noise, and makes no contrast. */
    private static final float FAINT = 0.005f;

    /** It is worked out in squares, of which about so many span the kernel. */
    private static final int SQUARES = 12;

    private LowerBound() {}

    /** Empty where it is 0. */
    static Optional<Picture> of(ImagingModel model, Picture data, Kernel kernel, Workers workers) {
        return switch (model.bounds().lower()) {
            case ZERO -> Optional.empty();
            case SKY ->
                Optional.of(sky(
                        data,
                        Math.max(6, kernel.extent() / 2),
                        Objects.requireNonNull(model.noise().poisson()).usual(),
                        workers));
            case GROUND -> Optional.of(ground(data, kernel, workers));
        };
    }

    /** Whatever is darker than the sky in the data, such as a lane of dust, stays so. */
    private static Picture sky(Picture data, int reach, double noise, Workers workers) {
        return data.mapPlanes(plane -> {
            float[] floor = SkyLevel.of(data.withPlanes(plane), reach, workers);
            for (int i = 0; i < floor.length; i++) {
                floor[i] = (float) Math.max(0, Math.min(floor[i], plane[i] + 2 * noise));
            }
            return floor;
        });
    }

    /**
     * In light a lamp is many times brighter than its ground, and an error of a few percent in the kernel is paid for with black
     * patches all round it. Away from anything much brighter the floor is 0, since print and twigs really are darker than the data.
     */
    private static Picture ground(Picture data, Kernel kernel, Workers workers) {
        int side = Math.max(2, kernel.extent() / SQUARES);
        int across = Math.max(1, kernel.width() * 2 / 5 / side);
        int down = Math.max(1, kernel.height() * 2 / 5 / side);
        Picture floor = Extremes.LEAST.within(Extremes.LEAST.inSquares(data, side), across, down);
        float[] ground = Colour.gray(floor).plane(0).clone();
        float[] lamp = Extremes.MOST
                .within(Colour.gray(Extremes.MOST.inSquares(data, side)), 5 * across / 2, 5 * down / 2)
                .plane(0);
        for (int i = 0; i < ground.length; i++) {
            float risen = (lamp[i] / (ground[i] + FAINT) - LEAST_CONTRAST) / (FULL_CONTRAST - LEAST_CONTRAST);
            for (int c = 0; c < floor.channels(); c++) {
                floor.plane(c)[i] *= SHARE * Math.max(0, Math.min(1, risen));
            }
        }
        return new Reduced(floor, data.bounds(), side, Padding.NONE).enlarged(data.bounds(), 1, Padding.NONE, workers);
    }
}
