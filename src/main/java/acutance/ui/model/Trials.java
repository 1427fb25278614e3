package acutance.ui.model;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import org.jspecify.annotations.Nullable;

/** Restores one small part of a picture with a blur that might be tried, to show what it would do. */
public final class Trials {
    /** Enough to show what sharpens and what rings. */
    private static final int SWEEPS = 14;

    private Trials() {}

    /** The square, of at most this side, in which the picture changes most. */
    public static Region part(Picture picture, @Nullable Region within, int side) {
        Region area = within == null || !picture.bounds().contains(within) ? picture.bounds() : within;
        int fitting = Math.min(side, Math.min(area.width(), area.height()));
        return Planes.busiest(picture, area, fitting, fitting);
    }

    public static Picture restored(Picture picture, Region part, RestoreSettings settings, Workers workers) {
        Restorer restorer = new Restorer(workers);
        RestoreSettings quick = RestoreSettings.DEFAULT.toBuilder()
                .psf(settings.psf())
                .gray(settings.gray())
                .linear(settings.linear())
                .sweeps(SWEEPS)
                .build();
        Restoration restoration = restorer.start(picture, restorer.plan(picture, quick), null, part);
        restoration.run(progress -> {});
        workers.checkCancelled();
        return restoration.picture();
    }
}
