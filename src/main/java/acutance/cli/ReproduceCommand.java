package acutance.cli;

import acutance.experiment.paper.Reproduction;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Samples;
import acutance.parallel.Workers;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code acutance reproduce}: the paper's experiments, each into a folder of its own. */
@Command(
        name = "reproduce",
        description = "Run the paper's experiments, and write tables, CSV and plots.",
        customSynopsis = "acutance reproduce [EXPERIMENT] -o FOLDER [OPTIONS]",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ReproduceCommand extends Subcommand {
    private static final List<String> EXPERIMENTS = List.of("nonsingular", "singular", "picture");
    private static final int LEAST_SIZE = 100;
    private static final int GREATEST_SIZE = 100_000;

    @Parameters(
            arity = "0..1",
            paramLabel = "EXPERIMENT",
            description = "all (default), nonsingular, singular or picture.")
    String experiment = "all";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Made if it is not there.")
    Path folder;

    @Option(
            names = "--image",
            paramLabel = "IMAGE",
            description = "A sharp picture, which is made grey and 256 x 256. Default: a bundled sample.")
    @Nullable
    Path image;

    @Option(names = "--size", paramLabel = "N", description = "Unknowns in the large problems. Default: 10000.")
    int size = Reproduction.PAPER_SIZE;

    @Option(names = "--seed", paramLabel = "N", description = "Of the matrices and the noise. Default: 1.")
    long seed = 1;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        Map<String, Reproduction> chosen = chosen();
        for (var each : chosen.entrySet()) {
            each.getValue().files().check(folder.resolve(each.getKey()), force);
        }
        PrintWriter out = spec.commandLine().getOut();
        for (var each : chosen.entrySet()) {
            try (ProgressLine progress =
                    ProgressLine.onTerminal(spec.commandLine().getErr(), each.getKey() + ": ")) {
                each.getValue().run(progress::stage);
                progress.stage("writing");
                each.getValue().files().write(folder.resolve(each.getKey()));
            }
            each.getValue().report().lines().forEach(out::println);
            out.println();
            out.flush();
        }
        out.println("The files are in " + folder);
        out.flush();
        return ExitCode.OK;
    }

    private Map<String, Reproduction> chosen() throws IOException {
        List<String> names = experiment.equals("all") ? EXPERIMENTS : List.of(experiment);
        if (!EXPERIMENTS.containsAll(names)) {
            throw wrong("there is no experiment '" + experiment + "'; use all, " + String.join(", ", EXPERIMENTS)
                    + ", and --image for a picture of your own");
        }
        if (image != null && !names.contains("picture")) {
            throw wrong("--image is for the experiment 'picture'; leave it out");
        }
        if (size < LEAST_SIZE || size > GREATEST_SIZE) {
            throw wrong("--size must lie between " + LEAST_SIZE + " and " + GREATEST_SIZE + ", not " + size);
        }
        Workers workers = threads.workers();
        Map<String, Reproduction> chosen = new LinkedHashMap<>();
        for (String name : names) {
            chosen.put(
                    name,
                    switch (name) {
                        case "nonsingular" -> Reproduction.nonsingular(size, seed, workers);
                        case "singular" -> Reproduction.singular(size, seed, workers);
                        default -> Reproduction.picture(sharpPicture(), seed, workers);
                    });
        }
        return chosen;
    }

    private Picture sharpPicture() throws IOException {
        Path file = image != null
                ? image
                : Samples.all().stream()
                        .flatMap(sample -> Stream.ofNullable(sample.original()))
                        .findFirst()
                        .orElseThrow(() -> wrong("the sample pictures are missing; name a sharp picture with --image"));
        return PictureFile.read(file).picture();
    }
}
