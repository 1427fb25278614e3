package acutance.cli;

import acutance.experiment.Comparison;
import acutance.experiment.Curve;
import acutance.experiment.Exports;
import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.experiment.Subject;
import acutance.experiment.Table;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.job.NoBlurMessage;
import acutance.job.Originals;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.settings.ValueText;
import acutance.text.FileProblem;
import acutance.text.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code acutance compare}: one picture, several choices of ω. */
@Command(
        name = "compare",
        description =
                "Restore one picture with several choices of omega; write the pictures, a contact sheet, charts and CSV.",
        customSynopsis = "acutance compare INPUT [--omega LIST | --scan] -o FOLDER [OPTIONS]",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CompareCommand extends Subcommand {
    private static final String USUAL_RUNS = "0.3,1,1.5,adaptive";

    /** As many as a chart can tell apart, by colour and dash. */
    private static final int MOST_RUNS = 14;

    @Parameters(paramLabel = "INPUT", description = "A blurred picture.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Made if it is not there.")
    Path folder;

    @Option(
            names = "--omega",
            paramLabel = "LIST",
            description = "Numbers between 0 and 2, adaptive, adaptive-freeze and adaptive-shift. Default: "
                    + USUAL_RUNS + ".")
    @Nullable
    String omega;

    @Option(names = "--scan", description = "Run 0.1 to 1.9 and adaptive instead, and plot the outcome against omega.")
    boolean scan;

    @Option(names = "--region", paramLabel = "X,Y,W,H", description = "Solve this part only.")
    @Nullable
    String region;

    @Mixin
    RestoreOptions restore;

    @Option(names = "--json", description = "Report each run as one line of JSON.")
    boolean json;

    @Mixin
    DepthOption depth;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        Restorer restorer = new Restorer(threads.workers());
        RestoreSettings settings = restore.settings();
        List<OmegaChoice> choices = choices();
        PictureFile file = depth.applied(PictureFile.read(input));
        file.notes().forEach(note -> Failures.say(spec.commandLine().getErr(), input + ": " + note));
        Picture picture = file.picture();
        Picture truth = Originals.read(restore.truth(), file);
        Region part = part(picture);
        List<Measure> measures = Measure.tabled(truth != null);
        List<Outcome> runs = new ArrayList<>();
        Subject subject;
        try (ProgressLine progress = ProgressLine.onTerminal(spec.commandLine().getErr(), "")) {
            progress.stage("preparing");
            subject = new Subject(picture, restorer.plan(picture, settings), truth, part);

            Comparison comparison = scan ? null : new Comparison(restorer, subject, choices);
            OutputFolder files = comparison == null
                    ? Exports.scan(() -> runs, measures)
                    : Exports.comparison(comparison, () -> runs, file, Curve.Against.SWEEPS);
            files.check(folder, force);
            subject.warmUp(restorer);
            runs.addAll(
                    comparison == null
                            ? OmegaScan.run(
                                    restorer,
                                    subject,
                                    done -> progress.stage(done.size() + " of " + OmegaScan.CHOICES.size() + " runs"))
                            : finish(comparison, progress));
            progress.stage("writing");
            files.write(folder);
        } catch (IllegalArgumentException refusal) {
            throw new FileProblem(input, String.valueOf(refusal.getMessage()), refusal);
        }
        NoBlurMessage.of(subject.plan())
                .ifPresent(doubt -> Failures.say(spec.commandLine().getErr(), input + ": " + doubt));
        report(subject, runs, measures);
        return ExitCode.OK;
    }

    private static List<Outcome> finish(Comparison comparison, ProgressLine progress) {
        for (int sweep = 1; comparison.advance(); sweep++) {
            progress.stage("sweep " + sweep);
        }
        return comparison.measured();
    }

    private void report(Subject subject, List<Outcome> runs, List<Measure> measures) {
        PrintWriter out = spec.commandLine().getOut();
        String psf = subject.plan().psf().spec();
        if (json) {
            for (Outcome run : runs) {
                JsonLine line = new JsonLine()
                        .add("run", run.choice().slug())
                        .add("psf", psf)
                        .add("noise", subject.plan().noise())
                        .add("stop", ValueText.word(Objects.requireNonNull(run.stop())))
                        .add("sweeps", run.sweeps());
                measures.stream()
                        .filter(measure -> measure != Measure.SWEEPS)
                        .forEach(measure -> line.add(ValueText.word(measure), measure.of(run)));
                out.println(line);
            }
        } else {
            Table.readable(runs, measures).markdown().lines().forEach(out::println);
            out.println("* marks the best. The blur is " + psf + (subject.plan().linear() ? " in linear light" : "")
                    + ". The files are in " + folder);
        }
        out.flush();
    }

    private List<OmegaChoice> choices() {
        if (scan && omega != null) {
            throw wrong("--scan has its own list of omega; leave --omega out");
        }
        List<OmegaChoice> choices = Stream.of((omega == null ? USUAL_RUNS : omega).split(",", -1))
                .map(word -> choice(word.strip().toLowerCase(Locale.ROOT)))
                .toList();
        if (choices.size() > MOST_RUNS || choices.stream().distinct().count() < choices.size()) {
            throw wrong("--omega takes up to " + MOST_RUNS + " runs, no two alike; for many values use --scan");
        }
        return choices;
    }

    private OmegaChoice choice(String word) {
        try {
            return switch (word) {
                case "adaptive", "apsor" -> OmegaChoice.ADAPTIVE;
                case "adaptive-freeze", "apsor-freeze" -> OmegaChoice.FREEZING;
                case "adaptive-shift", "apsor-shift" -> OmegaChoice.SHIFTED;
                default -> OmegaChoice.fixed(Numbers.decimal(word));
            };
        } catch (IllegalArgumentException unknown) {
            throw wrong("--omega: '" + word + "' cannot be run; list numbers strictly between 0 and 2 (with a decimal"
                    + " point), adaptive, adaptive-freeze or adaptive-shift");
        }
    }

    private Region part(Picture picture) {
        try {
            Region part = region == null ? picture.bounds() : ValueText.region(region);
            if (!picture.bounds().contains(part)) {
                throw wrong("--region reaches outside the " + picture.width() + " x " + picture.height() + " picture");
            }
            return part;
        } catch (IllegalArgumentException refusal) {
            throw wrong("--region: " + refusal.getMessage());
        }
    }
}
