package acutance.job;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.restore.Search;
import java.util.function.DoubleUnaryOperator;

/** Converts between a sensor's pixels and those of a Bayer site, which are twice as far apart. */
public final class SiteSettings {
    private static final double LEAST_SIZE = 0.01;

    private SiteSettings() {}

    /** For the sites, from settings that are meant for the whole mosaic. */
    public static RestoreSettings of(RestoreSettings settings, Picture mosaic) {
        if (settings.get(Option.FIELD).known().isPresent()) {
            throw new IllegalArgumentException(
                    "a saved varying blur cannot be used on a Bayer frame; let it be found again, or debayer first");
        }
        RestoreSettings.Builder sites = settings.toBuilder();
        Psf psf = settings.psf();
        if (psf != null) {
            sites.psf(scaled(psf, 0.5));
        }
        Region region = settings.blurRegion();
        if (region != null) {
            sites.blurRegion(halved(region));
        }
        Search search = settings.get(Option.SEARCH);
        search.pixel().ifPresent(point -> sites.set(Option.SEARCH, Search.point(point.x() / 2, point.y() / 2)));
        Mask mask = settings.get(Option.MASK);
        if (!mask.isNone()) {
            mask.checkFor(mosaic);
            sites.set(Option.MASK, Mask.of(mask.picture().sample(mask.bounds(), 2)));
        }
        return sites.build();
    }

    /** For the whole mosaic, from settings that are meant for its sites. A varying blur is left to be found again. */
    public static RestoreSettings onSensor(RestoreSettings sites, Picture mosaic) {
        RestoreSettings.Builder sensor = sites.toBuilder();
        if (sites.get(Option.FIELD).known().isPresent()) {
            sensor.set(Option.FIELD, Field.VARYING);
        }
        Psf psf = sites.psf();
        if (psf != null) {
            sensor.psf(onSensor(psf));
        }
        Region region = sites.blurRegion();
        if (region != null) {
            sensor.blurRegion(new Region(
                    2 * region.x(),
                    2 * region.y(),
                    Math.min(2 * region.width(), mosaic.width() - 2 * region.x()),
                    Math.min(2 * region.height(), mosaic.height() - 2 * region.y())));
        }
        sites.get(Option.SEARCH)
                .pixel()
                .ifPresent(point -> sensor.set(Option.SEARCH, Search.point(2 * point.x(), 2 * point.y())));
        Mask mask = sites.get(Option.MASK);
        if (!mask.isNone()) {
            sensor.set(
                    Option.MASK,
                    Mask.black(mosaic.width(), mosaic.height())
                            .painted(mosaic.bounds(), (x, y, was) -> mask.at(x / 2, y / 2)));
        }
        return sensor.build();
    }

    private static Region halved(Region region) {
        return new Region(region.x() / 2, region.y() / 2, (region.width() + 1) / 2, (region.height() + 1) / 2);
    }

    /** A site's blur in the sensor's pixels. */
    static Psf onSensor(Psf site) {
        return scaled(site, 2);
    }

    private static Psf scaled(Psf psf, double factor) {
        DoubleUnaryOperator size = pixels -> Math.max(LEAST_SIZE, factor * pixels);
        if (psf instanceof Psf.Gaussian gaussian) {
            return new Psf.Gaussian(
                    size.applyAsDouble(gaussian.sigma()), size.applyAsDouble(gaussian.sigmaAcross()), gaussian.angle());
        } else if (psf instanceof Psf.Disk disk) {
            return new Psf.Disk(size.applyAsDouble(disk.radius()));
        } else if (psf instanceof Psf.Motion motion) {
            return new Psf.Motion(size.applyAsDouble(motion.length()), motion.angle());
        }
        return new Psf.Measured(resampled(psf.kernel(), factor), ((Psf.Measured) psf).source());
    }

    /** By linear interpolation or its transpose, which keep the centroid, and so leave the picture where it is. */
    private static Kernel resampled(Kernel kernel, double factor) {
        int across = (int) Math.ceil(factor * (kernel.width() >> 1)) + (factor > 1 ? 1 : 0);
        int down = (int) Math.ceil(factor * (kernel.height() >> 1)) + (factor > 1 ? 1 : 0);
        double reach = Math.max(1, factor);
        int width = 2 * across + 1;
        double[] taps = new double[width * (2 * down + 1)];
        for (int row = 0; row < kernel.height(); row++) {
            for (int column = 0; column < kernel.width(); column++) {
                double x = across + factor * (column - (kernel.width() >> 1));
                double y = down + factor * (row - (kernel.height() >> 1));
                for (int v = (int) Math.floor(y - reach) + 1; v < y + reach; v++) {
                    for (int u = (int) Math.floor(x - reach) + 1; u < x + reach; u++) {
                        taps[v * width + u] +=
                                kernel.tap(column, row) * (reach - Math.abs(u - x)) * (reach - Math.abs(v - y));
                    }
                }
            }
        }
        return new Kernel(width, 2 * down + 1, taps);
    }
}
