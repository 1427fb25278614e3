package acutance.job;

import acutance.blur.Psf;
import acutance.blur.Rescaling;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import java.util.List;

/** Converts between a sensor's pixels and those of a Bayer site, which are twice as far apart. */
public final class SiteSettings {

    private static final List<Option<Mask>> MASKS = List.of(Option.MASK, Option.FADE, Option.CALM);

    private SiteSettings() {}

    /** For the sites, from settings that are meant for the whole mosaic. */
    public static RestoreSettings of(RestoreSettings settings, Picture mosaic) {
        return Areas.changed(settings, area -> areaOnSites(area, mosaic));
    }

    private static RestoreSettings areaOnSites(RestoreSettings settings, Picture mosaic) {
        if (settings.get(Option.FIELD).known().isPresent()) {
            throw new IllegalArgumentException(
                    "a saved varying blur cannot be used on a Bayer frame; let it be found again, or debayer first");
        }
        RestoreSettings.Builder sites = settings.toBuilder();
        Psf psf = settings.psf();
        if (psf != null) {
            sites.psf(Rescaling.of(psf, 0.5));
        }
        Region region = settings.blurRegion();
        if (region != null) {
            sites.blurRegion(halved(region));
        }
        sites.set(Option.SEARCH, settings.get(Option.SEARCH).scaled(0.5));
        for (Option<Mask> option : MASKS) {
            Mask mask = settings.get(option);
            if (!mask.isNone()) {
                mask.checkFor(mosaic);
                sites.set(option, Mask.of(mask.picture().sample(mask.bounds(), 2)));
            }
        }
        return sites.build();
    }

    /** For the whole mosaic, from settings that are meant for its sites. A varying blur is left to be found again. */
    public static RestoreSettings onSensor(RestoreSettings sites, Picture mosaic) {
        return Areas.changed(sites, area -> areaOnSensor(area, mosaic));
    }

    private static RestoreSettings areaOnSensor(RestoreSettings sites, Picture mosaic) {
        RestoreSettings.Builder sensor = sites.toBuilder();
        sensor.set(Option.FIELD, sites.get(Option.FIELD).asked());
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
        sensor.set(Option.SEARCH, sites.get(Option.SEARCH).scaled(2));
        for (Option<Mask> option : MASKS) {
            Mask mask = sites.get(option);
            if (!mask.isNone()) {
                sensor.set(
                        option,
                        Mask.black(mosaic.width(), mosaic.height())
                                .painted(mosaic.bounds(), (x, y, was) -> mask.at(x / 2, y / 2)));
            }
        }
        return sensor.build();
    }

    private static Region halved(Region region) {
        return new Region(region.x() / 2, region.y() / 2, (region.width() + 1) / 2, (region.height() + 1) / 2);
    }

    /** A site's blur in the sensor's pixels. */
    static Psf onSensor(Psf site) {
        return Rescaling.of(site, 2);
    }
}
