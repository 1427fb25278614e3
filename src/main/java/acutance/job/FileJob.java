package acutance.job;

import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.OutputFile;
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
import acutance.restore.SearchProgress;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Restores one picture, from file to file.
 *
 * @param replace whether the outputs may replace files that are there
 * @param depth bits a sample; null keeps the input's
 * @param truth a sharp original to measure against
 * @param history where to write a row for each sweep
 * @param psf where to write the PSF that was used
 * @param unchanged where a JPEG goes if no blur is found in it; null for {@code output}
 */
public record FileJob(
        Path input,
        Path output,
        boolean replace,
        @Nullable Integer depth,
        @Nullable Path truth,
        @Nullable Path history,
        @Nullable Path psf,
        @Nullable Path unchanged) {
    /** Hears how a job goes. It is called from any thread, but from one at a time. */
    public interface Listener {
        /** A few words in lower case, such as "reading". */
        default void stage(String words) {}

        void sweep(SweepReport report, int expectedSweeps);
    }

    /**
     * What came of a job. It holds none of the solve's working arrays.
     *
     * @param notes what the user should know about the reading, the result and the writing
     */
    public record Result(
            Plan plan,
            Stop stop,
            List<Progress> history,
            Picture picture,
            @Nullable Picture truth,
            List<String> notes) {}

    public FileJob(Path input, Path output, boolean replace) {
        this(input, output, replace, null, null, null, null);
    }

    public FileJob(
            Path input,
            Path output,
            boolean replace,
            @Nullable Integer depth,
            @Nullable Path truth,
            @Nullable Path history,
            @Nullable Path psf) {
        this(input, output, replace, depth, truth, history, psf, null);
    }

    /**
     * Reads, solves and writes.
     *
     * @throws OutputFile.Exists if an output may not be replaced, however late it appeared
     * @throws java.util.concurrent.CancellationException if the workers are cancelled; nothing is then written
     */
    public Result run(RestoreSettings settings, Workers workers, Listener listener) throws IOException {
        OutputFile.check(output, replace);
        for (Path extra : Stream.of(history, psf).filter(Objects::nonNull).toList()) {
            OutputFile.check(extra, replace);
        }
        listener.stage("reading");
        PictureFile file = PictureFile.read(input);
        Result solved = Stack.isWrittenInParts(file, output)
                ? everyPlane(file, settings, workers, listener)
                : onePicture(file, settings, workers, listener);
        if (history != null) {
            HistoryCsv.write(history, replace, solved.history);
        }
        List<String> notes = new ArrayList<>(solved.notes);
        if (psf != null && NoBlurMessage.isUnchanged(solved.plan)) {
            notes.add("no PSF was used, so " + psf + " was not written");
        } else if (psf != null) {
            Psf used = solved.plan.field().map(BlurField::atMiddle).orElse(solved.plan.psf());
            PsfFiles.write(psf, (Stack.isMosaic(file) ? SiteSettings.onSensor(used) : used).kernel(), replace);
            solved.plan
                    .field()
                    .ifPresent(field -> notes.add("the blur varies, and " + psf + " holds that of the middle"));
            if (solved.plan.isVolume()) {
                notes.add(psf + " holds the plane of the PSF that is in focus");
            }
        }
        return new Result(solved.plan, solved.stop, solved.history, solved.picture, solved.truth, notes);
    }

    private PictureFile atDepth(PictureFile file) {
        return depth == null ? file : file.withDepth(depth);
    }

    private Result everyPlane(PictureFile first, RestoreSettings settings, Workers workers, Listener listener)
            throws IOException {
        Stack stack = new Stack(input, first, workers);
        if (truth != null && stack.framesIn(output) > 1) {
            throw new FileProblem(
                    truth,
                    "an original is for one picture, and the input is a stack; write a PNG to measure its first plane");
        }
        Picture original = Originals.read(truth, first);
        RestoreSettings forPlanes = stack.isMosaic() ? SiteSettings.of(settings, first.picture()) : settings;
        Result solved = new StackJob(stack, forPlanes, depth, workers, listener).run(output, replace, settings);
        return new Result(solved.plan, solved.stop, solved.history, solved.picture, original, solved.notes);
    }

    private Result onePicture(PictureFile first, RestoreSettings settings, Workers workers, Listener listener)
            throws IOException {
        StackPlans plans = Stack.isPartOfOne(first) ? new StackPlans(new Stack(input, first, workers)) : null;
        PictureFile file =
                plans == null ? first : plans.stack().plane(plans.stack().ownPlane());
        Result solved = solve(file, plans, settings, workers, listener);
        workers.checkCancelled();
        if (solved.stop == Stop.DIVERGED) {
            throw new FileProblem(input, "the solve diverged, so nothing was written; try another blur or prior");
        }
        listener.stage("writing");
        PictureFile result = atDepth(Results.of(file, solved.picture, settings, solved.plan));
        if (unchanged != null && NoBlurMessage.isUnchanged(solved.plan)) {
            if (Results.isCopyEnough(file, settings)) {
                OutputFile.write(unchanged, replace, out -> Files.copy(input, out));
            } else {
                result.write(unchanged, replace, workers);
            }
            return solved;
        }
        result.write(output, replace, workers);
        List<String> onPsf = plans != null && solved.plan.isVolume()
                ? Stream.concat(
                                Stream.of(StackVolumes.NOTE),
                                plans.volumes().notes(plans.stack().ownPlane()).stream())
                        .toList()
                : PsfFiles.notesOn(settings.psf());
        List<String> notes = Stream.of(onPsf, first.notes(), solved.notes, result.losses(output))
                .flatMap(List::stream)
                .toList();
        return new Result(solved.plan, solved.stop, solved.history, solved.picture, solved.truth, notes);
    }

    private Result solve(
            PictureFile file, @Nullable StackPlans plans, RestoreSettings settings, Workers workers, Listener listener)
            throws IOException {
        Picture original = Originals.read(truth, file);
        Restorer restorer = new Restorer(workers);
        listener.stage(settings.psf() == null ? "finding the blur" : "preparing");
        Consumer<SearchProgress> search =
                progress -> listener.stage("finding the blur, " + (int) (100 * progress.fraction()) + "%");
        Plan plan = plans == null
                ? StackPlans.alone(file, settings, restorer, search, null)
                : plans.of(plans.stack().ownPlane(), settings, restorer, search);
        Restoration restoration = plans == null
                ? restorer.start(file.picture(), plan, original)
                : plans.start(
                        plans.stack().ownPlane(),
                        file.picture(),
                        plan,
                        original,
                        file.picture().bounds(),
                        workers);
        Stop stop = restoration.run(sweep -> listener.sweep(sweep.report(), restoration.expectedSweeps()));
        Picture restored = restoration.unclipped(settings.get(Option.AMOUNT));
        return new Result(
                plan,
                stop,
                restoration.history(),
                restored,
                original,
                Stream.concat(restoration.note().stream(), Clipping.note(file.picture(), restored, plan).stream())
                        .toList());
    }
}
