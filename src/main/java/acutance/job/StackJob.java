package acutance.job;

import acutance.blur.Psf;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.io.Stack;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.Progress;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Stop;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Restores every plane of a stack, in 3-D or as a picture of its own, and every site of a Bayer mosaic. */
public final class StackJob {
    private final StackPlans plans;
    private final Stack stack;
    private final RestoreSettings settings;
    private final @Nullable Integer depth;
    private final Workers workers;
    private final FileJob.Listener listener;

    /**
     * Nothing is read until it is run.
     *
     * @param settings with sizes in the pixels of the stack's planes, which for a mosaic are those of a site
     * @param depth bits a sample; null keeps the input's
     */
    public StackJob(
            Stack stack,
            RestoreSettings settings,
            @Nullable Integer depth,
            Workers workers,
            FileJob.Listener listener) {
        this.stack = stack;
        this.settings = settings;
        this.depth = depth;
        this.workers = workers;
        this.listener = listener;
        plans = new StackPlans(stack);
    }

    /** The result is that of the last plane, with notes on them all. */
    public FileJob.Result run(Path output, boolean replace) throws IOException {
        return run(output, replace, settings);
    }

    /** Likewise, where the file is to record other settings: those for a mosaic's own pixels. */
    FileJob.Result run(Path output, boolean replace, RestoreSettings recorded) throws IOException {
        return new Writing(output, recorded).run(replace);
    }

    /** One pass through the planes, and what it has to tell. */
    private final class Writing implements Stack.Source {
        private final Path output;
        private final RestoreSettings recorded;
        private final Restorer restorer = new Restorer(workers);
        private final Map<String, Integer> warnings = new LinkedHashMap<>();
        private final Set<String> notes = new LinkedHashSet<>();

        private @Nullable Plan plan;
        private Stop stop = Stop.CONVERGED;
        private List<Progress> history = List.of();
        private @Nullable Picture last;
        private boolean inVolumes;

        Writing(Path output, RestoreSettings recorded) {
            this.output = output;
            this.recorded = recorded;
        }

        FileJob.Result run(boolean replace) throws IOException {
            inVolumes = plans.volumes().apply(0, settings);
            if (!inVolumes) {
                notes.addAll(PsfFiles.notesOn(settings.psf()));
            }
            notes.add(
                    inVolumes
                            ? StackVolumes.NOTE
                                    + (depth == null
                                            ? ", and is written as 32-bit floats, since its peaks have grown"
                                            : "")
                            : stack.isMosaic()
                                    ? "it is a Bayer frame, so its four sites were restored apart, each at half the size"
                                    : "each of " + stack.planes()
                                            + " planes was restored by itself, which is not 3-D deconvolution");
            if (stack.isMosaic() && stack.framesIn(output) == 1 && stack.planes() > 4) {
                notes.add("first of " + stack.planes() / 4 + " planes");
            }
            stack.write(output, replace, this, workers);
            warnings.forEach(
                    (warning, count) -> notes.add("in " + count + " of " + stack.planes() + " planes, " + warning));
            return new FileJob.Result(plan(), stop, history, Objects.requireNonNull(last), null, List.copyOf(notes));
        }

        /** The latest. Blank planes have none of their own. */
        private Plan plan() throws IOException {
            return plan != null ? plan : plans.shared(0, settings, restorer, progress -> {});
        }

        @Override
        public Picture restored(int index, Picture plane) throws IOException {
            listener.stage("plane " + (index + 1) + " of " + stack.planes());
            Plan own = plans.shared(index, settings, restorer, progress -> {});
            plan = own;
            if (stack.isMosaic() && !NoBlurMessage.isUnchanged(own)) {
                notes.add(
                        "a site's " + own.psf().spec() + " is " + sensorPsf(own).spec() + " on the sensor");
            } else if (own.estimate().isPresent()) {
                notes.add("channel " + (stack.channelOf(index) + 1) + ": "
                        + NoBlurMessage.of(own).orElse(own.psf().spec()));
            }
            Plan used = plans.of(index, settings, restorer, progress -> {});
            Restoration restoration = plans.start(index, plane, used, null, plane.bounds(), workers);
            stop = restoration.run(progress -> {
                // The first plane of a volume makes all its rounds.
                if (used.isVolume() && stack.placeOf(index).z() == 0) {
                    listener.stage("plane " + (index + 1) + " of " + stack.planes() + ", round "
                            + progress.report().sweep() + " in 3-D");
                }
            });
            if (used.isVolume()) {
                notes.addAll(plans.volumes().notes(index));
            }
            history = restoration.history();
            workers.checkCancelled();
            if (stop == Stop.DIVERGED) {
                throw new FileProblem(
                        output,
                        "the solve diverged in plane " + (index + 1)
                                + ", so nothing was written; try another blur or prior");
            }
            Picture restored = restoration.unclipped(settings.get(Option.AMOUNT));
            Stream.concat(restoration.note().stream(), Clipping.note(plane, restored, used).stream())
                    .forEach(warning -> warnings.merge(warning, 1, Integer::sum));
            return restored;
        }

        private Psf sensorPsf(Plan own) {
            return stack.isMosaic() ? SiteSettings.onSensor(own.psf()) : own.psf();
        }

        @Override
        public PictureFile finished(PictureFile input, Picture restored) throws IOException {
            Picture picture = settings.gray() ? Colour.gray(restored) : restored;
            PictureFile result = Results.of(input, picture, recorded, plan())
                    .withHistory(Results.history(recorded, plan(), sensorPsf(plan())));
            result = depth != null ? result.withDepth(depth) : inVolumes ? result.inFloats() : result;
            notes.addAll(input.notes());
            notes.addAll(result.losses(output));
            last = picture;
            return result;
        }

        @Override
        public boolean keepsNumbers(PictureFile input) {
            return depth == null || depth == input.depth();
        }
    }
}
