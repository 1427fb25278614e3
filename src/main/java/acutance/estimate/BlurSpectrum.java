package acutance.estimate;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.estimate.SpectrumFit.Softness;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import java.util.List;

/**
 * The blurs with a formula that a picture's power spectrum suggests. A Gaussian shows as a fall-off, a disk as rings of zeros, and a
 * streak as parallel lines of zeros. The zeros are deep only in the encoding in which the blur acted.
 */
public final class BlurSpectrum {
    /** A smaller area has no spectrum to speak of. */
    public static final int LEAST_SIDE = 43;

    private static final int LARGEST_TILE = 512;
    private static final int PIXELS_READ = 3_000_000;

    /** The Gaussian softness that a sharp photograph has of its own. */
    static final double OWN_SIGMA = 0.45;

    private final Bins bins;
    private final ShapeSearch shapes;

    /** The best Gaussians, and the best of them all, with or without a hump in the noise: the one to beat. */
    private final SpectrumFit round;

    private final SpectrumFit ellipse;
    private final SpectrumFit rival;

    /** From a picture's {@link #tiles}, in stored values. */
    public BlurSpectrum(List<Picture> tiles, Encoding encoding, Workers workers) {
        List<Picture> grey = tiles.stream()
                .map(tile -> Colour.gray(
                        encoding == Encoding.LIGHT ? tile.toneCurve().toLight(tile) : tile))
                .toList();
        bins = Bins.sample(new PowerSpectrum(grey, workers), 36);
        shapes = new ShapeSearch(bins, workers);
        SpectrumFit[] rounds = new SpectrumFit[2];
        SpectrumFit[] ellipses = new SpectrumFit[2];
        workers.forEach(2, humped -> {
            rounds[humped] = SpectrumFit.gaussian(bins, humped == 1);
            ellipses[humped] = rounds[humped].refit(Transfer.none(bins), Softness.ELLIPTICAL, 20);
        });
        int humped = rounds[1].beats(rounds[0], 0.88) ? 1 : 0;
        round = rounds[humped];
        ellipse = ellipses[humped];
        rival = ellipses[ellipses[1].beats(ellipses[0], 1) ? 1 : 0];
    }

    /** The parts of an area that say most about its blur. Its sides must be at least {@link #LEAST_SIDE}. */
    public static List<Region> tiles(Picture picture, Region area) {
        int size = SampleTiles.size(area, LARGEST_TILE);
        return SampleTiles.informative(picture, area, size, Math.min(40, PIXELS_READ / (size * size)));
    }

    /** How well any kernel fits: the log of the best Gaussian's misfit over the kernel's. It sees the magnitude, and not the phase. */
    public double fit(Kernel kernel) {
        return Math.log(rival.misfit()
                / SpectrumFit.of(bins, Transfer.of(kernel, bins), true).misfit());
    }

    public Psf.Gaussian gaussian() {
        return new Psf.Gaussian(sigma(round.model().variance(0)));
    }

    public Psf.Gaussian ellipse() {
        SpectrumModel model = ellipse.model();
        return new Psf.Gaussian(
                sigma(model.variance(1)), sigma(model.variance(-1)), ShapeSearch.roundedAngle(model.angle()));
    }

    private double sigma(double variance) {
        double sigma = Math.sqrt(Math.max(0.09, variance - OWN_SIGMA * OWN_SIGMA));
        return ShapeSearch.rounded(Math.min(bins.spectrum.size / 8.0, sigma));
    }

    /** Between two radii: the disk that fits best, and then the one whose fit stands out most from that of its neighbours. */
    public List<Psf.Disk> disks(double least, double most) {
        return shapes.disks(least, most);
    }

    /** The real lens near a disk that fits best. */
    public Psf lens(Psf.Disk near) {
        return shapes.lens(near.radius());
    }

    /** The best of those that the cepstrum and the elliptical fit suggest, between two lengths. */
    public Psf.Motion streak(double least, double most) {
        return shapes.streak(round.model(), ellipse.model(), least, most);
    }

    /** The best near a guess. */
    public Psf.Motion streak(Psf.Motion near) {
        return shapes.streak(near);
    }
}
