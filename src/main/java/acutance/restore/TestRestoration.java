package acutance.restore;

import acutance.numeric.Planes;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;

/** Restores the green of a small, busy part of an area, to see what would come of a blur. */
record TestRestoration(Picture input, Region area, Workers workers) {
    private static final int SWEEPS = 18;

    Artefacts of(Measurements measured) {
        return of(measured, Artefacts.SIDE);
    }

    Artefacts of(Measurements measured, int judgedSide) {
        // The rim is restored from less than the rest, and is not judged.
        int rim = measured.psf().kernel().extent() / 2 + 2;
        int side = judgedSide + 2 * rim;
        Region part = Planes.busiest(input, area, Math.min(side, area.width()), Math.min(side, area.height()));
        Picture crop = measured.form().shown(Holes.opaque(input.crop(part)));
        Picture green =
                new Picture(part.width(), part.height(), crop.plane(crop.channels() / 2)).withAlpha(crop.alpha());
        Plan plan = new Plan(RestoreSettings.DEFAULT, measured.forGreenOf(part)).withStopping(SWEEPS, 0);
        Restoration restoration = new Setup(Memory.HEAP, workers).start(green, plan, null, green.bounds());
        restoration.run(progress -> {});
        workers.checkCancelled();
        rim = Math.min(rim, Math.min(part.width(), part.height()) / 4);
        return restoration.outcome(new Region(rim, rim, part.width() - 2 * rim, part.height() - 2 * rim));
    }
}
