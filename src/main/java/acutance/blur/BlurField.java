package acutance.blur;

import acutance.image.Region;

/**
 * A blur that changes over the frame. Positions count from the picture's middle, to the right and downwards, in halves of
 * its diagonal: a corner lies at a distance of 1.
 */
public sealed interface BlurField permits Depth, Roll, Softening {
    /** The kernel that made the pixel at a position. Its sides are odd. */
    Kernel at(double x, double y);

    /** The blur at the picture's middle. */
    Psf atMiddle();

    /** The same with every kernel turned by 180°. */
    BlurField turned();

    /** The same for a part of the picture, taken as a picture of its own. */
    default BlurField within(Region part, Region picture) {
        double unit = unit(picture);
        return within(
                (part.x() + (part.width() - picture.width()) / 2.0) / unit,
                (part.y() + (part.height() - picture.height()) / 2.0) / unit,
                unit(part) / unit);
    }

    /** With its middle at a position, and a unit that is so many of this one's. */
    BlurField within(double x, double y, double scale);

    /** Such as "with a roll of 1.2°", for a picture of this size. */
    String describe(Region picture);

    /** Half the diagonal, in pixels. */
    static double unit(Region picture) {
        return Math.hypot(picture.width(), picture.height()) / 2;
    }
}
