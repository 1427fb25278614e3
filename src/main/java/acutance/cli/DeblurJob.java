package acutance.cli;

import acutance.estimate.BlurEstimate;
import acutance.image.Picture;
import acutance.io.Doubt;
import acutance.io.HistoryCsv;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Progress;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Stop;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Restores one picture, from file to file. */
record DeblurJob(
        Path input, Path output, @Nullable Path history, RestoreOptions restore, DepthOption depth, boolean force) {
    /** What is left of a solve once its working arrays can be freed. */
    record Solved(Plan plan, Stop stop, List<Progress> history, Picture picture) {}

    DeblurReport run(RestoreSettings settings, Workers workers, ProgressLine progress) throws IOException {
        long began = System.nanoTime();
        OutputFile.check(output, force);
        if (history != null) {
            OutputFile.check(history, force);
        }
        progress.show("reading");
        PictureFile file = PictureFile.read(input);
        Picture truth = restore.truthFor(file);
        Solved solved = solve(file.picture(), truth, settings, workers, progress);
        if (solved.stop == Stop.DIVERGED) {
            throw new FileProblem(input, "the solve diverged, so nothing was written; try another --psf or --prior");
        }
        progress.show("writing");
        file = depth.applied(file.withPicture(solved.picture)).withSettings(settings);
        // The name may have been taken during a long solve.
        OutputFile.check(output, force);
        file.write(output, workers);
        if (history != null) {
            HistoryCsv.write(history, solved.history);
        }
        List<String> notes = new ArrayList<>(file.notes());
        Doubt.of(solved.plan)
                .ifPresent(doubt ->
                        notes.add(doubt + "; " + remedy(solved.plan.estimate().orElseThrow())));
        notes.addAll(file.losses(output));
        return new DeblurReport(input, output, solved, truth, notes, (System.nanoTime() - began) / 1e9);
    }

    private static Solved solve(
            Picture picture,
            @Nullable Picture truth,
            RestoreSettings settings,
            Workers workers,
            ProgressLine progress) {
        Restorer restorer = new Restorer(workers);
        progress.show(settings.psf() == null ? "finding the blur" : "preparing");
        Plan plan = restorer.plan(picture, settings);
        Restoration restoration = restorer.start(picture, plan, truth);
        Stop stop = restoration.run(sweep -> progress.showSweep(sweep.report(), plan.expectedSweeps()));
        return new Solved(plan, stop, restoration.history(), restoration.picture());
    }

    private static String remedy(BlurEstimate estimate) {
        return estimate.verdict() == BlurEstimate.Verdict.SHARP
                ? "give --psf to name a blur"
                : "give --blur-region on a part with detail, or --psf"
                        + estimate.runnersUp().stream()
                                .findFirst()
                                .map(psf -> ", such as " + psf.spec())
                                .orElse("");
    }
}
