package acutance.restore;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.engine.Memory;
import acutance.identify.Identification;
import acutance.image.Compression;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Blur;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.model.NoiseModel;
import acutance.model.Overlays;
import acutance.model.SceneStatistics;
import acutance.model.WorkingForm;
import acutance.parallel.Workers;
import acutance.sweep.Order;
import acutance.volume.PlaneSolve;
import acutance.volume.Volume;
import acutance.volume.VolumeModel;
import acutance.volume.VolumeSolve;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link Restorer} is to a picture, for a stack in 3-D. It is not supported API. */
public final class Volumes {
    private Volumes() {}

    /** Why these settings cannot be met in 3-D, whatever the stack; empty if they may be. */
    public static Optional<String> obstacle(RestoreSettings settings) {
        Psf psf = settings.psf();
        if (psf == null || !(PsfKind.of(psf).isMicroscope() || PsfKind.of(psf) == PsfKind.FILE)) {
            return Optional.of("it needs a 3-D PSF: widefield, confocal, or a file that is a stack through a bead");
        }
        return Stream.of(
                        settings.get(Option.MASK).isNone()
                                        && settings.get(Option.AREAS).equals(Areas.NONE)
                                ? ""
                                : "a mask",
                        settings.get(Option.FIELD).isVarying() ? "a varying blur" : "",
                        settings.prior() == Prior.NONE ? "the prior none" : "",
                        settings.boundary() == Boundary.REPLICATE ? "a replicated boundary" : "",
                        settings.start() == Start.INPUT ? "" : "a flat start",
                        settings.order() == Order.NATURAL ? "the natural order" : "",
                        settings.get(Option.STAR_WIDTH).isPresent() ? "a star width" : "")
                .filter(feature -> !feature.isEmpty())
                .findFirst()
                .map(feature -> feature + " is for flat pictures");
    }

    /** The plan's PSF is the plane in focus. */
    public static Plan plan(RestoreSettings settings, Psf inFocus, Picture plane, VolumeModel volume) {
        ImagingModel flat = new ImagingModel(
                Blur.of(inFocus, null, plane.bounds()),
                new WorkingForm(false, Encoding.STORED, plane.toneCurve()),
                new NoiseModel(volume.noise().usual(), volume.noise()),
                SceneStatistics.usual(plane.channels()),
                Compression.NONE,
                Overlays.none(plane.bounds()),
                true);
        return new Plan(settings, Identification.given(flat), volume);
    }

    /** Sets up the solve of one colour, in blocks if it does not fit. */
    public static VolumeSolve solve(Plan plan, Volume data, VolumeModel model, Workers workers) {
        return new VolumeSolve(data, plan.recipeFor(model), Memory.HEAP, workers.threads());
    }

    /** A region of one plane, whose sweeps are those of the whole stack. */
    public static Restoration start(
            Picture plane,
            int z,
            Plan plan,
            List<VolumeSolve> colours,
            @Nullable Picture truth,
            Region region,
            Workers workers) {
        return Restorer.restoration(new PlaneSolve(colours, z, plane, workers), plane, plan, truth, region, workers);
    }
}
