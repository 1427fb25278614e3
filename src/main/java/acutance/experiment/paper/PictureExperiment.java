package acutance.experiment.paper;

import acutance.blur.Psf;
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
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.io.PictureFile;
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
    private final List<Trial> trials;

    PictureExperiment(Picture sharp, long seed, Workers workers) {
        this.seed = seed;
        this.workers = workers;
        truth = reduced(Colour.gray(sharp));
        blurred = new Restorer(workers).blur(truth, BLUR, NOISE, seed);
        trials = Stream.of(Start.values()).map(Trial::new).toList();
    }

    /** The middle 256 × 256, after averaging over the largest blocks that leave so many. A smaller side stays. */
    static Picture reduced(Picture gray) {
        int block = Math.max(1, Math.min(gray.width(), gray.height()) / SIDE);
        int width = Math.min(SIDE, gray.width());
        int height = Math.min(SIDE, gray.height());
        int corner = (gray.height() - height * block) / 2 * gray.width() + (gray.width() - width * block) / 2;
        float[] sums = new float[width * height];
        for (int y = 0; y < height * block; y++) {
            for (int x = 0; x < width * block; x++) {
                sums[y / block * width + x / block] += gray.plane(0)[corner + y * gray.width() + x];
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= (float) (block * block);
        }
        return new Picture(width, height, sums);
    }

    @Override
    public void run(Consumer<String> progress) {
        for (Trial trial : trials) {
            progress.accept("from " + trial.name);
            trial.run();
        }
    }

    @Override
    public String report() {
        Table table = new Table(List.of("Start", "Measure", "Best omega", "Its value", "omega = 1", "Adaptive"));
        for (Trial trial : trials) {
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
        for (Trial trial : trials) {
            String prefix = "from-" + trial.name + "-";
            files.include(prefix, Exports.scan(() -> trial.scan, List.of(Measure.RESIDUAL, Measure.ERROR)));
            files.include(
                    prefix,
                    Exports.comparison(
                            trial.shown, trial.shown::measured, PictureFile.of(blurred), Curve.Against.SWEEPS));
        }
        return files;
    }

    /** Every ω from one start. A sweep in natural order cannot be shared out, so the runs take a thread each. */
    private final class Trial {
        private final Restorer restorer = new Restorer(new Workers(1, workers.cancelled()));
        private final String name;
        private final Subject subject;
        private final Comparison shown;
        private List<Outcome> scan = List.of();

        Trial(Start start) {
            name = start.name().toLowerCase(Locale.ROOT);
            RestoreSettings settings = RestoreSettings.PAPER.toBuilder()
                    .psf(BLUR)
                    .noise(NOISE)
                    .start(start)
                    .build();
            subject = new Subject(blurred, restorer.plan(blurred, settings), truth, blurred.bounds());
            shown = new Comparison(restorer, subject, SHOWN);
        }

        void run() {
            List<Comparison> parts = new ArrayList<>(List.of(shown));
            OmegaScan.CHOICES.stream()
                    .filter(choice -> !SHOWN.contains(choice))
                    .forEach(choice -> parts.add(new Comparison(restorer, subject, List.of(choice))));
            workers.forEach(parts.size(), i -> parts.get(i).finish());
            scan = parts.stream()
                    .flatMap(part -> part.measured().stream())
                    .sorted(Comparator.comparingInt(run -> OmegaScan.CHOICES.indexOf(run.choice())))
                    .toList();
        }

        Outcome find(OmegaChoice choice) {
            return scan.get(OmegaScan.CHOICES.indexOf(choice));
        }
    }
}
