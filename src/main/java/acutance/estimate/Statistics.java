package acutance.estimate;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a picture with a known blur says about its noise and its scene.
 *
 * @param noise the standard deviation, on the 0..1 scale
 * @param detail the sharp scene's spectral amplitude at a wavelength of ten pixels: about 0.3 in a typical photograph
 */
public record Statistics(double noise, double detail) {
    public static final double USUAL_DETAIL = 0.3;

    /** For a picture too small to measure. */
    private static final Statistics USUAL = new Statistics(0.01, USUAL_DETAIL);

    private static final int PIXELS_READ = 200_000;

    /** {@code prepare} turns a part of the picture into the form in which the blur acts on it. */
    public static Statistics of(Picture picture, UnaryOperator<Picture> prepare, Kernel kernel, Workers workers) {
        int wanted = Math.max(64, Math.min(256, 3 * Math.max(kernel.width(), kernel.height())));
        int size = Tiles.size(picture.bounds(), wanted);
        if (size == 0) {
            return USUAL;
        }
        List<Region> tiles = Tiles.spread(picture.bounds(), size, Math.max(9, PIXELS_READ / (size * size)));
        Bins bins = Bins.sample(new Spectrum(tiles, tile -> prepare.apply(picture.crop(tile)), workers), 20);
        SpectrumFit fit = SpectrumFit.of(bins, Transfer.of(kernel, bins), SpectrumFit.Softness.SLIGHT);
        return new Statistics(noise(bins, fit), Math.exp(fit.logDetail() / 2));
    }

    /** The fit's level, corrected to the plain mean of the bins that hold little else. */
    private static double noise(Bins bins, SpectrumFit fit) {
        double sum = 1;
        double weights = 1;
        for (int i = 0; i < bins.count; i++) {
            double modelled = fit.signal(i) + fit.noisePower();
            double weight = Math.pow(fit.noisePower() / modelled, 4);
            sum += weight * Math.min(4, Math.exp(bins.logPower[i]) / modelled);
            weights += weight;
        }
        return Math.sqrt(fit.noisePower() * sum / weights);
    }
}
