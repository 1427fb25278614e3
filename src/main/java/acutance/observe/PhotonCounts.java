package acutance.observe;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.counts.NoiseCurve;
import acutance.counts.Stars;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.NoiseModel;
import acutance.parallel.Workers;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a picture says of itself as photon counts: how its noise grows, and its stars. A large one is read in its middle. */
final class PhotonCounts {
    private static final int LARGEST_AREA = 2048;

    private final Picture input;
    private final Region part;
    private final Workers workers;
    private final Picture grey;
    private final NoiseCurve noise;
    private @Nullable Stars stars;

    PhotonCounts(Picture input, Region area, Workers workers) {
        this.input = input;
        this.workers = workers;
        part = new Region(area.x() + area.width() / 2, area.y() + area.height() / 2, 1, 1)
                .grown(LARGEST_AREA / 2, area);
        // One channel, since a mean of three would hide both the noise and the clipping.
        Picture crop = input.withPlanes(input.plane(input.channels() / 2)).crop(part);
        grey = Holes.opaque(crop);
        noise = new NoiseCurve(grey.withAlpha(crop.alpha()));
    }

    private Stars stars() {
        if (stars == null) {
            stars = new Stars(grey, noise, workers);
        }
        return stars;
    }

    /** Empty where the noise is even, as it is in most photographs. */
    Optional<NoiseModel.Poisson> photons() {
        return (Stars.mayBeField(grey, noise) ? stars().ofField() : Optional.<NoiseModel.Poisson>empty())
                .or(noise::ofCounts);
    }

    /** Of the star at a pixel, or else of all. Empty if there is no star to measure. */
    Optional<Psf> psf(@Nullable Region pixel) {
        String spec = pixel == null ? PsfKind.POINTS.spec() : PsfKind.POINTS.spec(pixel.x(), pixel.y());
        return kernels(pixel, input.withPlanes(input.plane(input.channels() / 2))).stream()
                .findFirst()
                .map(kernel -> new Psf.Measured(kernel, spec));
    }

    /** The same in each channel of a picture. */
    List<Kernel> kernels(@Nullable Region pixel, Picture colours) {
        if (pixel == null) {
            return stars().stacked(Holes.opaque(colours.crop(part)));
        }
        if (!input.bounds().contains(pixel)) {
            throw new IllegalArgumentException(
                    "that point lies outside the " + input.width() + " x " + input.height() + " picture");
        }
        PhotonCounts near = part.equals(input.bounds())
                ? this
                : new PhotonCounts(input, pixel.grown(LARGEST_AREA / 4, input.bounds()), workers);
        return near.stars()
                .at(pixel.x() - near.part.x(), pixel.y() - near.part.y(), Holes.opaque(colours.crop(near.part)));
    }
}
