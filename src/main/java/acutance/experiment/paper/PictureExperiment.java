package acutance.experiment.paper;

import acutance.blur.Psf;
import acutance.experiment.Comparison;
import acutance.experiment.Exports;
import acutance.experiment.Measure;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.experiment.PlannedProblem;
import acutance.experiment.RunCsv;
import acutance.experiment.Table;
import acutance.experiment.study.StudyProblem;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.io.PictureFile;
import acutance.io.ShownRange;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.Start;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The paper's section 4.3: σ = 2, noise 0.1, no prior, 50 sweeps. */
final class PictureExperiment implements Reproduction {
    private static final int SIDE = 256;
    private static final Psf BLUR = new Psf.Gaussian(2);
    private static final double NOISE = 0.1;
    private static final List<OmegaChoice> SHOWN = List.of(
            OmegaChoice.ADAPTIVE,
            OmegaChoice.fixed(0.1),
            OmegaChoice.fixed(0.2),
            OmegaChoice.fixed(0.3),
            OmegaChoice.fixed(1),
            OmegaChoice.fixed(1.9));

    private final Picture truth;
    private final Picture blurred;
    private final long seed;
    private final Workers workers;
    private final List<FromStart> starts;

    PictureExperiment(Picture sharp, long seed, Workers workers) {
        this.seed = seed;
        this.workers = workers;
        truth = StudyProblem.middle(Colour.gray(sharp), SIDE);
        blurred = new Restorer(workers).blur(truth, BLUR, NOISE, seed);
        starts = Stream.of(Start.values()).map(FromStart::new).toList();
    }

    @Override
    public void run(Consumer<String> progress) {
        for (FromStart trial : starts) {
            progress.accept("from " + trial.name);
            trial.run();
        }
    }

    @Override
    public String report() {
        Table table = new Table(List.of("Start", "Measure", "Best omega", "Its value", "omega = 1", "APSOR"));
        for (FromStart trial : starts) {
            for (Measure measure : List.of(Measure.RESIDUAL, Measure.ERROR, Measure.PSNR)) {
                Outcome best = measure.best(OmegaScan.fixed(trial.scan));
                table.add(List.of(
                        trial.name,
                        measure.label(),
                        Double.toString(best.choice().omega()),
                        measure.text(best),
                        measure.text(trial.find(OmegaChoice.fixed(1))),
                        measure.text(trial.find(OmegaChoice.ADAPTIVE))));
            }
        }
        return String.format(
                Locale.ROOT,
                "# Picture\n\nAfter 50 sweeps on %d x %d pixels, with seed %d. The blurred, noisy input has error %.4f and"
                        + " PSNR %.2f dB.\n\n%s",
                truth.width(),
                truth.height(),
                seed,
                Quality.relativeError(blurred, truth),
                Quality.psnr(blurred, truth),
                table.markdown());
    }

    @Override
    public OutputFolder files() {
        OutputFolder files = new OutputFolder()
                .text("report.md", this::report)
                .picture("original", () -> truth)
                .picture("blurred", () -> blurred);
        for (FromStart trial : starts) {
            String prefix = "from-" + trial.name + "-";
            String caption = trial.problem.caption();
            files.include(
                    prefix,
                    new Exports(() -> trial.scan, caption, RunCsv.RUNS_ALONE)
                            .scan(List.of(Measure.RESIDUAL, Measure.ERROR)));
            files.include(
                    prefix,
                    new Exports(trial.shown::outcomes, caption, RunCsv.RUNS_ALONE)
                            .comparison(
                                    trial.shown,
                                    (choice, result) -> trial.problem.stored(PictureFile.of(blurred), choice, result),
                                    ShownRange.FULL));
        }
        return files;
    }

    /** Every ω from one start. A sweep in natural order cannot be shared out, so the runs take a thread each. */
    private final class FromStart {
        private final Restorer restorer = new Restorer(new Workers(1, workers.cancelled()));
        private final String name;
        private final PlannedProblem problem;
        private final Comparison shown;
        private List<Outcome> scan = List.of();

        FromStart(Start start) {
            name = start.name().toLowerCase(Locale.ROOT);
            RestoreSettings settings = RestoreSettings.PAPER.toBuilder()
                    .psf(BLUR)
                    .noise(NOISE)
                    .start(start)
                    .build();
            problem = new PlannedProblem(restorer, blurred, restorer.plan(blurred, settings), truth, blurred.bounds());
            shown = new Comparison(problem, SHOWN);
        }

        void run() {
            List<Comparison> parts = new ArrayList<>(List.of(shown));
            OmegaScan.CHOICES.stream()
                    .filter(choice -> !SHOWN.contains(choice))
                    .forEach(choice -> parts.add(new Comparison(problem, List.of(choice))));
            workers.forEach(parts.size(), i -> parts.get(i).finish());
            scan = parts.stream()
                    .flatMap(part -> part.outcomes().stream())
                    .sorted(Comparator.comparingInt(run -> OmegaScan.CHOICES.indexOf(run.choice())))
                    .toList();
        }

        Outcome find(OmegaChoice choice) {
            return scan.get(OmegaScan.CHOICES.indexOf(choice));
        }
    }
}
