package acutance.cli;

import acutance.experiment.Comparison;
import acutance.experiment.Exports;
import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.experiment.PlannedProblem;
import acutance.experiment.RunCsv;
import acutance.experiment.TestProblem;
import acutance.experiment.study.Study;
import acutance.experiment.study.StudyFiles;
import acutance.experiment.study.StudyProblem;
import acutance.experiment.study.StudySettings;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.io.Samples;
import acutance.job.NoBlurMessage;
import acutance.job.Originals;
import acutance.restore.Plan;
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
        customSynopsis = {
            "acutance compare INPUT [--omega LIST | --scan] -o FOLDER [OPTIONS]",
            "       acutance compare [SHARP] --study NAME [--omega LIST | --scan] -o FOLDER [OPTIONS]"
        },
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CompareCommand extends Subcommand {
    private static final String USUAL_RUNS = "0.3,1,1.5,apsor";

    /** As many as a chart can tell apart, by colour and dash. */
    private static final int MOST_RUNS = 14;

    /** A study has its own original, works in grey on stored values, and solves all of its picture. */
    private static final List<String> NOT_FOR_STUDIES = List.of(
            "--truth",
            "--region",
            "--settings",
            "--mask",
            "--field",
            "--blur-region",
            "--turn-psf",
            "--linear",
            "--amount");

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = "A blurred picture. For a study, a sharp one; default: the camera sample.")
    @Nullable
    Path input;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description =
                    "Blur the picture, and run a study: convergence, noise or paper. --psf and --noise say what is put on it.")
    @Nullable
    Study study;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Made if it is not there.")
    Path folder;

    @Option(
            names = "--omega",
            paramLabel = "LIST",
            description = "Numbers between 0 and 2, apsor, apsor-freeze and apsor-shift. Default: " + USUAL_RUNS
                    + ", or the study's own.")
    @Nullable
    String omega;

    @Option(names = "--scan", description = "Run 0.1 to 1.9 and APSOR instead, and plot the outcome against omega.")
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
        List<OmegaChoice> choices = choices();
        if (study != null) {
            runStudy(study, choices);
        } else if (input != null) {
            compare(input, choices);
        } else {
            throw wrong("name a blurred picture, or a study with --study");
        }
        return ExitCode.OK;
    }

    private void compare(Path blurred, List<OmegaChoice> choices) throws IOException {
        Restorer restorer = new Restorer(threads.workers());
        RestoreSettings settings = restore.settings();
        PictureFile file = depth.applied(read(blurred));
        Picture picture = file.picture();
        Picture truth = Originals.read(restore.truth(), file);
        Region part = part(picture);

        List<Measure> measures = Measure.tabled(truth != null);
        List<Outcome> runs = new ArrayList<>();
        Plan plan;
        try (ProgressLine progress = preparing()) {
            plan = restorer.plan(picture, settings);
            PlannedProblem problem = new PlannedProblem(restorer, picture, plan, truth, part);
            Comparison comparison = scan ? null : new Comparison(problem, choices);
            Exports exports = new Exports(() -> runs, problem.caption(), RunCsv.RUNS_ALONE);
            OutputFolder files = comparison == null
                    ? exports.scan(measures)
                    : exports.comparison(
                            comparison, (choice, result) -> problem.stored(file, choice, result), file.shownRange());
            files.check(folder, force);
            problem.warmUp();
            runs.addAll(comparison == null ? scan(problem.withEqualSweeps(), progress) : finish(comparison, progress));
            progress.stage("writing");
            files.write(folder);
        } catch (IllegalArgumentException refusal) {
            throw new FileProblem(blurred, String.valueOf(refusal.getMessage()), refusal);
        }
        NoBlurMessage.of(plan)
                .ifPresent(doubt -> Failures.say(spec.commandLine().getErr(), blurred + ": " + doubt));
        print(new CompareReport(
                runs,
                measures,
                plan.psf(),
                plan.noise(),
                "The blur is " + plan.psf().spec() + (plan.linear() ? " in linear light." : ".")));
    }

    private void runStudy(Study chosen, List<OmegaChoice> choices) throws IOException {
        StudySettings settings = settingsOf(chosen);
        Path sharp = input != null
                ? input
                : Samples.forStudies().orElseThrow(() -> wrong("the samples are not installed; name a sharp picture"));
        PictureFile file = read(sharp);
        List<Outcome> runs;
        try (ProgressLine progress = preparing()) {
            StudyProblem problem = new StudyProblem(file.picture(), file.shownRange(), settings, threads.workers());
            Comparison comparison = scan ? null : new Comparison(problem, choices);
            StudyFiles exports = new StudyFiles(problem, picture -> depth.applied(StudyProblem.file(picture)));
            exports.of(comparison, List.of()).check(folder, force);
            runs = comparison == null ? scan(problem, progress) : finish(comparison, progress);
            progress.stage("writing");
            // The runs decide which pictures of least error there are.
            OutputFolder files = exports.of(comparison, runs);
            files.check(folder, force);
            files.write(folder);
        } catch (IllegalArgumentException refusal) {
            throw new FileProblem(sharp, String.valueOf(refusal.getMessage()), refusal);
        }
        String lesson = settings.equals(chosen.settings())
                ? chosen.lesson().replace("ω", "omega")
                : "The set-up is not the study's own.";
        print(new CompareReport(runs, settings.measures(), settings.blur(), settings.noise(), lesson));
    }

    private StudySettings settingsOf(Study chosen) throws IOException {
        for (String option : NOT_FOR_STUDIES) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw wrong(option + " has no meaning in a study; leave it out");
            }
        }
        StudySettings own = chosen.settings();
        try {
            return new StudySettings(restore.settings(own.solver()), own.side(), own.distance());
        } catch (IllegalArgumentException refusal) {
            throw wrong(String.valueOf(refusal.getMessage()));
        }
    }

    private PictureFile read(Path picture) throws IOException {
        PictureFile file = PictureFile.read(picture);
        file.notes().forEach(note -> Failures.say(spec.commandLine().getErr(), picture + ": " + note));
        return file;
    }

    private ProgressLine preparing() {
        ProgressLine progress = ProgressLine.onTerminal(spec.commandLine().getErr(), "");
        progress.stage("preparing");
        return progress;
    }

    private List<Outcome> scan(TestProblem problem, ProgressLine progress) {
        return OmegaScan.run(
                problem,
                threads.workers(),
                done -> progress.stage(done.size() + " of " + OmegaScan.CHOICES.size() + " runs"));
    }

    private static List<Outcome> finish(Comparison comparison, ProgressLine progress) {
        for (int sweep = 1; comparison.advance(); sweep++) {
            progress.stage("sweep " + sweep);
        }
        return comparison.outcomes();
    }

    private void print(CompareReport report) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            report.printJson(out);
        } else {
            report.printTable(out, folder);
        }
        out.flush();
    }

    private List<OmegaChoice> choices() {
        if (scan && omega != null) {
            throw wrong("--scan has its own list of omega; leave --omega out");
        }
        if (study != null && omega == null) {
            return study.runs();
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
                    + " point), apsor, apsor-freeze or apsor-shift");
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
