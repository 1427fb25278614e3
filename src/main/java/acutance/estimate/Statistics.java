package acutance.estimate;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.SceneStatistics;
import acutance.parallel.Workers;
import java.util.List;

/**
 * What some tiles of a picture with a known blur say about its noise and its scene: see {@link acutance.model.SceneStatistics}.
 *
 * @param noise the standard deviation, on the 0..1 scale
 */
public record Statistics(double noise, double detail, double scale, double white) {
    /** For a picture too small to measure. */
    private static final Statistics USUAL = new Statistics(0.01, SceneStatistics.USUAL_DETAIL, 1, 0);

    /** The noise has a hump if that leaves less than this share of the misfit. */
    private static final double HUMP_ADVANTAGE = 0.8;

    /** Such noise comes back as blotches, which show more than their size suggests, so it is counted as a little more. */
    private static final double BLOTCHINESS = 1.2;

    /** In stored values. */
    private static final float WHITE = 0.97f;

    private static final int PIXELS_READ = 200_000;

    /** The parts of one of so many zones that are measured, spread evenly; none if it is too small. */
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
                noise, Math.exp(fit.model().parameter(SpectrumModel.HEIGHT) / 2), scale, shareAbove(WHITE, tiles));
    }

    /** With the median noise and detail of some zones, which each have a blur of their own, and a model error that they share. */
    public Statistics withMediansOf(List<Statistics> zones, double modelError) {
        return new Statistics(
                Math.max(
                        scale * modelError,
                        zones.stream().mapToDouble(Statistics::noise).sorted().toArray()[zones.size() / 2]),
                zones.stream().mapToDouble(Statistics::detail).sorted().toArray()[zones.size() / 2],
                scale,
                white);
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
