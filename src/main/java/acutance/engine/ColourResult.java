package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Planes;
import acutance.parallel.Workers;

/**
 * x at the level where the colour was finished. It tints the brightness that is solved at full size.
 *
 * @param broad the same, smaller still. One pixel's hue is too unsure to be magnified
 */
record ColourResult(Reduced near, Reduced broad) {
    private static final int BROAD = 4;

    /** Light this dim has no hue to speak of. */
    private static final float DIM = 0.02f;

    static ColourResult of(Reduced x) {
        Picture inside = x.picture()
                .crop(new Region(
                        x.rim().across(),
                        x.rim().down(),
                        Reduced.cells(x.frame().width(), x.factor()),
                        Reduced.cells(x.frame().height(), x.factor())));
        int side = Math.min(BROAD, Math.min(inside.width(), inside.height()));
        return new ColourResult(
                x, new Reduced(Planes.binned(inside, side), x.frame(), side * x.factor(), Padding.NONE));
    }

    /**
     * Stored values keep their differences from the brightness, as in a JPEG. Light keeps its ratios, so that a lamp that is far above white
     * still has its hue at its rim: what full size takes away has the pixel's own hue, and what it adds has that of the surroundings.
     */
    Picture tinted(Picture brightness, Region region, boolean light) {
        float[] fine = brightness.plane(0);
        Picture tinted = near.enlarged(region, 1, Padding.NONE, Workers.of(1));
        float[] coarse = Level.brightnessOf(tinted).plane(0);
        Picture around = light ? broad.enlarged(region, 1, Padding.NONE, Workers.of(1)) : tinted;
        float[] level = light ? Level.brightnessOf(around).plane(0) : coarse;
        for (int c = 0; c < tinted.channels(); c++) {
            float[] plane = tinted.plane(c);
            float[] other = around.plane(c);
            for (int i = 0; i < plane.length; i++) {
                float added = fine[i] - coarse[i];
                plane[i] += added * (!light ? 1 : added > 0 ? ratio(other[i], level[i]) : ratio(plane[i], coarse[i]));
            }
        }
        return tinted;
    }

    private static float ratio(float channel, float brightness) {
        return (channel + DIM) / (Math.abs(brightness) + DIM);
    }
}
