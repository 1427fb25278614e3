package acutance.restore;

import acutance.blur.Psf;
import acutance.counts.NoiseCurve;
import acutance.counts.Stars;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.model.PoissonNoise;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a picture says of itself as counted light: how its noise grows, and its stars. A large one is read in its middle. */
final class Counting {
    private static final int LARGEST_AREA = 2048;

    private final Picture input;
    private final Region part;
    private final Workers workers;
    private final Picture grey;
    private final NoiseCurve noise;
    private @Nullable Stars stars;

    Counting(Picture input, Region area, Workers workers) {
        this.input = input;
        this.workers = workers;
        part = new Region(area.x() + area.width() / 2, area.y() + area.height() / 2, 1, 1)
                .grown(LARGEST_AREA / 2, area);
        // One channel, since a mean of three would hide both the noise and the clipping.
        Picture crop = new Picture(input.width(), input.height(), input.plane(input.channels() / 2))
                .withAlpha(input.alpha())
                .crop(part);
        grey = Holes.opaque(crop);
        noise = new NoiseCurve(grey);
    }

    private Stars stars() {
        if (stars == null) {
            stars = new Stars(grey, noise, workers);
        }
        return stars;
    }

    /** Empty where the noise is even, as it is in most photographs. */
    Optional<PoissonNoise> photons() {
        return (Stars.mayBeField(grey, noise) ? stars().ofField() : Optional.<PoissonNoise>empty()).or(noise::ofCounts);
    }

    /** Empty if there is no star to measure. */
    Optional<Psf> psf(Search search) {
        Region pixel = search.pixel().orElse(null);
        if (pixel == null) {
            return stars().stacked().map(kernel -> new Psf.Measured(kernel, Search.POINTS.spec()));
        }
        if (!input.bounds().contains(pixel)) {
            throw new IllegalArgumentException(
                    "that point lies outside the " + input.width() + " x " + input.height() + " picture");
        }
        Counting near = part.equals(input.bounds())
                ? this
                : new Counting(input, pixel.grown(LARGEST_AREA / 4, input.bounds()), workers);
        return Optional.of(
                new Psf.Measured(near.stars().at(pixel.x() - near.part.x(), pixel.y() - near.part.y()), search.spec()));
    }
}
