package acutance.engine;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.numeric.SkyLevel;
import acutance.parallel.Workers;

/** The bottom of the box in a star field: see {@link Bounds#aboveSky}. */
final class SkyFloor {
    private SkyFloor() {}

    /** What is darker than the sky in the data, such as a lane of dust, stays so. */
    static Picture of(Picture data, Kernel kernel, double noise, Workers workers) {
        return data.mapPlanes(plane -> {
            float[] floor = SkyLevel.of(data.withPlanes(plane), Math.max(6, kernel.extent() / 2), workers);
            for (int i = 0; i < floor.length; i++) {
                floor[i] = (float) Math.max(0, Math.min(floor[i], plane[i] + 2 * noise));
            }
            return floor;
        });
    }
}
