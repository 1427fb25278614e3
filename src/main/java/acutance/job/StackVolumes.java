package acutance.job;

import acutance.blur.Microscope;
import acutance.blur.Psf;
import acutance.codec.Header;
import acutance.image.Colour;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Voxel;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.io.Stack;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Volumes;
import acutance.restore.Volumetric;
import acutance.volume.Bead;
import acutance.volume.Volume;
import acutance.volume.VolumeModel;
import acutance.volume.VolumePsf;
import acutance.volume.VolumeSolve;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The volumes of a stack, one for each channel and time point, and their solves in 3-D. The latest are kept, since each serves many planes.
 */
public final class StackVolumes {
    static final String NOTE = "it was deconvolved in 3-D";

    private final Stack stack;

    /** By the volume's first plane, the least recently used first. */
    private final Map<Integer, Entry> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** The one that was last started. */
    private volatile @Nullable Entry latest;

    private @Nullable BeadFile bead;

    /** A volume for each colour, and what was last made of them. */
    private static final class Entry {
        final int first;
        final List<Volume> data;
        volatile @Nullable Plan plan;
        List<VolumeModel> models = List.of();
        volatile List<VolumeSolve> solves = List.of();

        Entry(int first, List<Volume> data) {
            this.first = first;
            this.data = data;
        }
    }

    /** @param stack null if the file is no stack through focus, or no longer gives the PSF */
    private record BeadFile(Psf psf, @Nullable Stack stack) {}

    StackVolumes(Stack stack) {
        this.stack = stack;
    }

    /** Refuses settings that insist on 3-D, for a picture that is no stack. */
    static void checkFlat(RestoreSettings settings) {
        check(settings, Optional.of("this is no stack through focus"));
    }

    private static void check(RestoreSettings settings, Optional<String> obstacle) {
        if (settings.get(Option.VOLUME) == Volumetric.YES && obstacle.isPresent()) {
            throw new IllegalArgumentException("it cannot be deconvolved in 3-D: " + obstacle.get());
        }
    }

    /** Whether a plane is restored in 3-D. Settings that insist on that are refused if it cannot be. */
    synchronized boolean apply(int plane, RestoreSettings settings) {
        if (settings.get(Option.VOLUME) == Volumetric.NO
                || stack.throughFocus(plane).size() < 2) {
            checkFlat(settings);
            return false;
        }
        Psf psf = settings.psf();
        Optional<String> obstacle = Volumes.obstacle(settings);
        if (obstacle.isEmpty() && Microscope.of(psf).isEmpty() && bead(Objects.requireNonNull(psf)) == null) {
            obstacle = Optional.of(
                    ((Psf.Measured) psf).source() + " is no stack through a bead, or is missing or has changed");
        }
        check(settings, obstacle);
        return obstacle.isEmpty();
    }

    /** Settings hold only the plane in focus, and name the file. */
    private @Nullable Stack bead(Psf psf) {
        if (bead == null || !bead.psf.equals(psf)) {
            Stack read;
            try {
                Path file = Path.of(((Psf.Measured) psf).source());
                PictureFile first = PictureFile.isPicture(file) ? PictureFile.read(file) : null;
                read = first != null
                                && Stack.isPartOfOne(first)
                                && PsfFiles.read(file).kernel().equals(psf.kernel())
                        ? new Stack(file, first, Workers.of(1))
                        : null;
            } catch (IOException | InvalidPathException gone) {
                read = null;
            }
            bead = new BeadFile(psf, read != null && read.throughFocus(0).size() > 1 ? read : null);
        }
        return bead.stack;
    }

    synchronized Plan plan(int plane, RestoreSettings settings) throws IOException {
        Entry entry = entry(plane);
        Plan plan = Optional.ofNullable(entry.plan)
                .flatMap(last -> last.withSettings(settings))
                .orElse(null);
        if (plan == null) {
            entry.solves = List.of();
            Psf given = Objects.requireNonNull(settings.psf());
            Voxel voxel = settings.get(Option.VOXEL).or(stack.voxel(plane));
            Microscope optics = Microscope.of(given).orElse(null);
            if (optics != null && voxel.xy() * voxel.z() == 0) {
                throw new IllegalArgumentException(
                        "a microscope's PSF needs the voxel size, which the file does not give; set it");
            }
            VolumePsf drawn =
                    optics != null ? VolumePsf.of(optics, voxel, entry.data.get(0)) : measured(given, plane, voxel);
            VolumePsf psf = settings.get(Option.TURN_PSF) && optics == null ? drawn.turned() : drawn;
            PictureFile file = stack.plane(plane);
            float zero = (float) (file.numberOf(0) / (file.numberOf(0) - file.numberOf(1)));
            entry.models = entry.data.stream()
                    .map(colour -> VolumeModel.of(colour, psf, zero, settings.noise()))
                    .toList();
            plan = Volumes.plan(
                    settings,
                    optics == null ? given : optics.psf(voxel.xy()),
                    file.picture(),
                    entry.models.get(entry.models.size() / 2));
        }
        entry.plan = plan;
        return plan;
    }

    /** A PSF with one channel serves all of the stack's. */
    private VolumePsf measured(Psf psf, int plane, Voxel voxel) throws IOException {
        Stack file = Objects.requireNonNull(bead(psf));
        if (file.channels() > 1 && file.channels() != stack.channels()) {
            throw new IllegalArgumentException("the PSF has " + file.channels() + " channels and the stack has "
                    + stack.channels() + "; give a PSF with one, or with as many");
        }
        int first = file.planeAt(new Header.Place(file.channels() > 1 ? stack.channelOf(plane) : 0, 0, 0));
        List<Integer> slices = file.throughFocus(first);
        Region bounds = file.plane(first).picture().bounds();
        float[][] taps = new float[slices.size()][];
        for (int z = 0; z < taps.length; z++) {
            taps[z] = Colour.gray(
                            Holes.opaque(file.plane(slices.get(z)).inFloats().picture()))
                    .plane(0);
        }
        return Bead.cleaned(new Volume(bounds.width(), bounds.height(), taps)).resampled(file.voxel(first), voxel);
    }

    synchronized Restoration start(
            int plane, Picture picture, Plan plan, @Nullable Picture truth, Region region, Workers workers)
            throws IOException {
        plan(plane, plan.settings());
        Entry entry = entry(plane);
        latest = entry;
        // One that was left halfway holds all its working arrays.
        kept.values().stream()
                .filter(other -> other != entry
                        && other.solves.stream().anyMatch(solve -> solve.stop().isEmpty()))
                .forEach(other -> other.solves = List.of());
        if (entry.solves.isEmpty()) {
            entry.solves = IntStream.range(0, entry.data.size())
                    .mapToObj(c -> Volumes.solve(plan, entry.data.get(c), entry.models.get(c), workers))
                    .toList();
        }
        return Volumes.start(picture, stack.placeOf(plane).z(), plan, entry.solves, truth, region, workers);
    }

    /** What was done to the PSF of a plane that has been started, and whether its volume goes in blocks. */
    synchronized List<String> notes(int plane) throws IOException {
        Entry entry = entry(plane);
        List<String> notes = new ArrayList<>(entry.models.get(0).psf().notes());
        if (entry.solves.get(0).blocks() > 1) {
            notes.add("it did not fit into memory whole, and went in overlapping blocks");
        }
        return notes;
    }

    /** The volume that a plane lies in, colour by colour, on its channel's scale. */
    public synchronized List<Volume> input(int plane) throws IOException {
        return entry(plane).data;
    }

    /** The solves of its colours with these settings, as far as they have got; none if they have not begun, or are not in 3-D. It does not wait. */
    public List<VolumeSolve> solves(int plane, RestoreSettings settings) {
        Entry entry = latest;
        Plan plan = entry == null ? null : entry.plan;
        return entry != null
                        && entry.first == stack.throughFocus(plane).get(0)
                        && plan != null
                        && plan.settings().solvesSameAs(settings)
                ? entry.solves
                : List.of();
    }

    private Entry entry(int plane) throws IOException {
        List<Integer> slices = stack.throughFocus(plane);
        Entry entry = kept.get(slices.get(0));
        if (entry == null) {
            // As many as take turns in the file, so that none is solved twice as the planes are written in order.
            int most = Math.max(stack.channels(), slices.size() < 2 ? 1 : slices.get(1) - slices.get(0));
            while (kept.size() >= most) {
                kept.remove(kept.keySet().iterator().next());
            }
            entry = new Entry(slices.get(0), read(slices));
            kept.put(slices.get(0), entry);
        }
        return entry;
    }

    /** Transparent pixels have no data, and nor has a plane that a lost frame left blank. */
    private List<Volume> read(List<Integer> slices) throws IOException {
        Picture first = stack.plane(slices.get(0)).picture();
        float[][][] colours = new float[first.channels()][slices.size()][];
        for (int z = 0; z < slices.size(); z++) {
            Picture plane = stack.plane(slices.get(z)).picture();
            BitSet unseen = Holes.transparent(plane);
            unseen.set(0, stack.isBlank(slices.get(z)) ? plane.width() * plane.height() : 0);
            for (int c = 0; c < colours.length; c++) {
                float[] values = plane.plane(c);
                unseen.stream().forEach(at -> values[at] = Float.NaN);
                colours[c][z] = values;
            }
        }
        return Stream.of(colours)
                .map(planes -> new Volume(first.width(), first.height(), planes))
                .toList();
    }
}
