package acutance.estimate;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.prior.PriorParameters;
import acutance.model.PoissonNoise;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a picture with a known blur says about its noise and its scene.
 *
 * @param noise the standard deviation, on the 0..1 scale
 * @param detail the sharp scene's spectral amplitude at a wavelength of ten pixels: about 0.3 in a typical photograph
 * @param scale 1, or less for a picture that spans under half the range, such as 12-bit data in a 16-bit file
 * @param white the share of its values that are white
 * @param dim the share of its values that are half a stop or more under middle grey
 * @param photons null where the noise is even
 */
public record Statistics(
        double noise,
        double detail,
        double scale,
        double white,
        double dim,
        int channels,
        @Nullable PoissonNoise photons) {

    /** For a picture too small to measure. */
    private static final Statistics USUAL = new Statistics(0.01, PriorParameters.USUAL_DETAIL, 1, 0, 0, 1, null);

    /** The noise has a hump if that leaves less than this share of the misfit. */
    private static final double HUMP_ADVANTAGE = 0.8;

    /** Such noise comes back as blotches, which show more than their size suggests, so it is counted as a little more. */
    private static final double BLOTCHINESS = 1.2;

    /** Its height, in standard deviations of the sky. */
    private static final double FAINT_STAR = 25;

    /** In stored values. */
    private static final float WHITE = 0.97f;

    private static final float DIM = 0.39f;

    private static final int PIXELS_READ = 200_000;

    /** The parts of a picture that are measured, spread evenly; none if it is too small. */
    public static List<Region> tiles(Region area, Psf psf) {
        return tiles(area, psf, 1);
    }

    /** The same for one of so many zones. */
    public static List<Region> tiles(Region area, Psf psf, int zones) {
        Kernel kernel = psf.kernel();
        int size = SampleTiles.size(area, Math.max(64, Math.min(256, 3 * Math.max(kernel.width(), kernel.height()))));
        if (size == 0) {
            return List.of();
        }
        return SampleTiles.spread(area, size, Math.max(9, PIXELS_READ / (size * size)) / zones);
    }

    /** From a picture's {@link #tiles}, in the form in which the blur acts on them. */
    public static Statistics of(List<Picture> tiles, Psf psf, Workers workers) {
        if (tiles.isEmpty()) {
            return USUAL;
        }
        SpectrumFit fit = fit(tiles, psf, workers);
        double scale = scale(tiles);
        double level = fit.noise() * (fit.model().isHumped() ? BLOTCHINESS : 1);
        double noise = Math.min(1, Math.max(level, scale * PsfKind.of(psf).modelError(psf)));
        return new Statistics(
                noise,
                Math.exp(fit.model().parameter(SpectrumModel.HEIGHT) / 2),
                scale,
                shareAbove(WHITE, tiles),
                1 - shareAbove(DIM, tiles),
                tiles.get(0).channels(),
                null);
    }

    public Statistics withNoise(double other) {
        return new Statistics(other, detail, scale, white, dim, channels, photons);
    }

    /** With the median noise and detail of some zones, which each have a blur of their own. */
    public Statistics withMediansOf(List<Statistics> zones) {
        return new Statistics(
                zones.stream().mapToDouble(Statistics::noise).sorted().toArray()[zones.size() / 2],
                zones.stream().mapToDouble(Statistics::detail).sorted().toArray()[zones.size() / 2],
                scale,
                white,
                dim,
                channels,
                photons);
    }

    /** The same for counted light. A star field is weighed as if its faint stars spanned the range, since the bright ones need no help. */
    public Statistics counted(PoissonNoise counts) {
        double faint = FAINT_STAR * counts.usual();
        return counts.sky()
                ? new Statistics(counts.usual(), PriorParameters.USUAL_DETAIL * faint, faint, 0, dim, channels, counts)
                : new Statistics(counts.usual(), detail, scale, white, dim, channels, counts);
    }

    /** The same for one channel alone. */
    public Statistics inGrey() {
        return new Statistics(noise, detail, scale, white, dim, 1, photons);
    }

    private static SpectrumFit fit(List<Picture> tiles, Psf psf, Workers workers) {
        Bins bins = Bins.sample(new PowerSpectrum(tiles, workers), 20);
        double[] gains = Transfer.of(psf.kernel(), bins);
        SpectrumFit white = SpectrumFit.of(bins, gains, false);
        SpectrumFit humped = SpectrumFit.of(bins, gains, true);
        return humped.beats(white, HUMP_ADVANTAGE) ? humped : white;
    }

    private static double scale(List<Picture> tiles) {
        float least = 1;
        float most = 0;
        for (Picture tile : tiles) {
            for (int channel = 0; channel < tile.channels(); channel++) {
                for (float value : tile.plane(channel)) {
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
            }
        }
        // If the tiles are all flat, the picture's range is unknown, and is taken to be full.
        return most - least < 1e-4 ? 1 : Math.min(1, 2 * (most - least));
    }

    private static double shareAbove(float level, List<Picture> tiles) {
        double share = 0;
        for (Picture tile : tiles) {
            float[] plane = tile.plane(tile.channels() / 2);
            for (float value : plane) {
                share += value > level ? 1.0 / plane.length : 0;
            }
        }
        return share / tiles.size();
    }
}
