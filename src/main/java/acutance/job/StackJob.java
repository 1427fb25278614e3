package acutance.job;

import acutance.io.PictureFile;
import acutance.io.Stack;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Stop;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Restores every plane of a stack as a picture of its own, which is not 3-D deconvolution.
 *
 * @param finish makes a restored plane ready to be written
 */
public record StackJob(
        Stack stack,
        RestoreSettings settings,
        UnaryOperator<PictureFile> finish,
        Workers workers,
        FileJob.Listener listener) {
    /** The result is that of the last plane, with notes on them all. */
    public FileJob.Result run(Path output, boolean replace) throws IOException {
        Restorer restorer = new Restorer(workers);
        StackPlans plans = new StackPlans(stack);
        Map<String, Integer> warnings = new LinkedHashMap<>();
        Set<String> notes = new LinkedHashSet<>(List.of(
                "each of " + stack.planes() + " planes was restored by itself, which is not 3-D deconvolution"));
        List<FileJob.Result> last = new ArrayList<>();
        stack.write(
                output,
                replace,
                index -> {
                    listener.stage("plane " + (index + 1) + " of " + stack.planes());
                    PictureFile plane = stack.plane(index);
                    Plan plan = plans.of(index, settings, restorer, progress -> {});
                    if (plan.estimate().isPresent()) {
                        notes.add("channel " + (stack.channelOf(index) + 1) + ": "
                                + NoBlurMessage.of(plan).orElse(plan.psf().spec()));
                    }
                    Restoration restoration = restorer.start(plane.picture(), plan, null);
                    Stop stop = restoration.run(progress -> {});
                    workers.checkCancelled();
                    if (stop == Stop.DIVERGED) {
                        throw new FileProblem(
                                output,
                                "the solve diverged in plane " + (index + 1)
                                        + ", so nothing was written; try another blur or prior");
                    }
                    PictureFile result = finish.apply(
                            Results.of(plane, restoration.unclipped(settings.get(Option.AMOUNT)), settings));
                    notes.addAll(plane.notes());
                    notes.addAll(result.losses(output));
                    restoration.note().ifPresent(warning -> warnings.merge(warning, 1, Integer::sum));
                    if (index == stack.planes() - 1) {
                        warnings.forEach((warning, count) ->
                                notes.add("in " + count + " of " + stack.planes() + " planes, " + warning));
                        last.add(new FileJob.Result(
                                plan, stop, restoration.history(), result.picture(), null, List.copyOf(notes)));
                    }
                    return result;
                },
                workers);
        return last.get(0);
    }
}
