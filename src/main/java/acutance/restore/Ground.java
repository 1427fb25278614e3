package acutance.restore;

import acutance.blur.Kernel;
import acutance.blur.PsfKind;
import acutance.image.Colour;
import acutance.image.Extremes;
import acutance.image.Picture;
import acutance.parallel.Workers;

/**
 * The bottom of the box for a shake that was found from the picture, and so is only roughly right. In light, a lamp is many times
 * brighter than its ground, and an error of a few percent in the kernel is paid for with black patches all round it. So beside
 * anything much brighter, no pixel may fall far below the darkest datum that its own light reaches. Elsewhere the floor is 0, since
 * print and twigs really are darker than all the data near them.
 */
final class Ground {
    /** The floor's share of that darkest datum. */
    private static final float SHARE = 0.85f;

    /** It rises from 0 as the brightest datum nearby goes from the first multiple of the darkest to the second. */
    private static final float LEAST_CONTRAST = 2;

    private static final float FULL_CONTRAST = 4.5f;

    /** Light this faint is noise, and makes no contrast. */
    private static final float FAINT = 0.005f;

    /** It is worked out in squares, of which about so many span the kernel. */
    private static final int SQUARES = 12;

    private Ground() {}

    /**
     * Whether a shake that was found from a dark picture is undone in light. In a bright picture, what is dark beside something bright
     * is the scene's own, and a floor would turn it into a flat grey patch.
     */
    static boolean isNeeded(Plan plan) {
        return plan.isWeighted()
                && plan.linear()
                && PsfKind.of(plan.psf()) == PsfKind.SHAKE
                && plan.statistics().dim() > 0.5;
    }

    /** @param data in light */
    static Picture floor(Picture data, Kernel kernel, Workers workers) {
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
