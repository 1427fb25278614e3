package acutance.restore;

import acutance.FloatFiles;
import acutance.blur.Kernel;
import acutance.engine.Level;
import acutance.engine.Recipe;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.model.ImagingModel;
import acutance.parallel.Workers;
import acutance.prior.Conditions;
import acutance.prior.Constants;
import acutance.prior.Features;
import acutance.prior.LearnedPrior;
import acutance.prior.PriorParameters;
import acutance.prior.PriorWeights;
import acutance.prior.Regulariser;
import acutance.prior.Schedule;
import acutance.prior.Schedules;
import acutance.settings.SettingsFile;
import acutance.survey.BlurMap.Look;
import acutance.survey.MapSummary;
import acutance.sweep.Fit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Restores the simulated photographs in a folder as the program would, for the network to learn from: see src/train. For NAME.acutance
 * and NAME.png or .jpg it writes NAME.solved, in little-endian floats. First come the width, the height, the channels, the kernel's
 * width and height, what the data step needs (1 for light, the unit, the Cauchy scale, the saturation), and the features' numbers. Then come
 * the planes of x, d and d − Cx, the features' planes, and the kernel.
 * A picture in which no blur is found gets an empty file.
 *
 * <p>With a second argument it also writes NAME.aimed, with the program's own z and μ, and the input's first channel with the
 * chances of the blur map's looks in it. The networks that are trained are held to those.
 */
public final class TrainingExamples {
    private TrainingExamples() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> cases;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            cases = files.filter(
                            file -> file.toString().endsWith(".acutance") && !Files.exists(sibling(file, "solved")))
                    .sorted()
                    .toList();
        }
        Workers.allCores().forEach(cases.size(), i -> {
            try {
                List<float[]> aimed = arguments.length > 1 ? new ArrayList<>() : null;
                FloatFiles.write(solved(cases.get(i), aimed), sibling(cases.get(i), "solved"));
                if (aimed != null) {
                    FloatFiles.write(aimed, sibling(cases.get(i), "aimed"));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static Path sibling(Path settings, String extension) {
        return Path.of(settings.toString().replaceFirst("acutance$", extension));
    }

    private static List<float[]> solved(Path settings, List<float[]> aimed) throws IOException {
        Path png = sibling(settings, "png");
        Picture input = PictureFile.read(Files.exists(png) ? png : sibling(settings, "jpg"))
                .picture();
        Restorer restorer = new Restorer(Workers.of(1));
        Plan plan = restorer.plan(input, SettingsFile.read(settings));
        if (plan.sweeps() == 0) {
            return List.of();
        }
        ImagingModel model = plan.model();
        PriorParameters weights = new PriorParameters(Constants.FITTED, model, 1);
        // A large picture's levels stop early, so a third of the examples do.
        Schedule opening = settings.getFileName().toString().hashCode() % 3 == 0
                ? new Schedules(weights).rough()
                : new Schedules(weights).edges();
        Kernel kernel = model.blur().kernel();
        Conditions told = weights.conditions();
        List<float[]> parts = new ArrayList<>();
        Regulariser recorder = new Regulariser() {
            @Override
            public Step begin() {
                return (problem, sweep, workers) -> {
                    Fit fit = problem.fit();
                    Features features = Features.of(problem.fit(), told, workers);
                    parts.add(new float[] {
                        input.width(),
                        input.height(),
                        model.channels(),
                        kernel.width(),
                        kernel.height(),
                        told.linear() ? 1 : 0,
                        told.unit(),
                        (float) opening.cauchyScale(),
                        (float) weights.dataWeights().burnt()
                    });
                    parts.add(features.numbers());
                    for (Picture picture : List.of(fit.x(), fit.data(), problem.residual(input.bounds(), 1))) {
                        IntStream.range(0, picture.channels())
                                .mapToObj(picture::plane)
                                .forEach(parts::add);
                    }
                    parts.addAll(List.of(features.planes()));
                    if (aimed != null) {
                        Fit turned = problem.fit();
                        float[] mu = new LearnedPrior(PriorWeights.current().network(), told).aim(turned, workers);
                        aimed.addAll(List.of(turned.x().plane(0), mu, input.plane(0), looks(input)));
                    }
                };
            }

            @Override
            public String describe() {
                return "recorded";
            }
        };
        Recipe recipe = plan.recipe()
                .withLevels(List.of(Level.direct(model.blur(), opening.closedBy(recorder, 1, Integer.MAX_VALUE))));
        restorer.start(input, plan, unused -> recipe, null, input.bounds()).run(progress -> {});
        float[] taps = new float[kernel.width() * kernel.height()];
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] = (float) kernel.tap(tap % kernel.width(), tap / kernel.width());
        }
        parts.add(taps);
        return parts;
    }

    private static float[] looks(Picture input) {
        MapSummary summary = MapSummary.of(List.of(input.withPlanes(input.plane(0))), Workers.of(1));
        float[] chances = new float[Look.values().length];
        int at = 0;
        for (Look look : Look.values()) {
            chances[at++] = (float) summary.chance(look);
        }
        return chances;
    }
}
