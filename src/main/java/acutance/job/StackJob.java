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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Restores every plane of a stack as a picture of its own, which is not 3-D deconvolution. All planes of a channel share one
 * plan, so that their brightness can be compared.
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
        Map<Integer, Plan> plans = new TreeMap<>();
        Set<String> notes = new LinkedHashSet<>(List.of(
                "each of " + stack.planes() + " planes was restored by itself, which is not 3-D deconvolution"));
        for (Map.Entry<Integer, Integer> channel : stack.busiestPlanes().entrySet()) {
            String name = "channel " + (channel.getKey() + 1);
            listener.stage("measuring " + name);
            Plan plan = restorer.plan(stack.plane(channel.getValue()).picture(), settings)
                    .forAnotherPlane();
            plans.put(channel.getKey(), plan);
            if (plan.estimate().isPresent()) {
                notes.add(name + ": " + NoBlurMessage.of(plan).orElse(plan.psf().spec()));
            }
        }
        List<FileJob.Result> last = new ArrayList<>();
        stack.write(
                output,
                replace,
                index -> {
                    listener.stage("plane " + (index + 1) + " of " + stack.planes());
                    PictureFile plane = stack.plane(index);
                    Plan plan = Objects.requireNonNull(plans.get(stack.channelOf(index)));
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
                    notes.addAll(result.losses(output));
                    if (index == stack.planes() - 1) {
                        last.add(new FileJob.Result(
                                plan, stop, restoration.history(), result.picture(), null, List.copyOf(notes)));
                    }
                    return result;
                },
                workers);
        return last.get(0);
    }
}
