package acutance.identify;

import acutance.FloatFiles;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.model.Encoding;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Searches the simulated pictures in a folder as the program would, for the ranker to be fitted to: see src/train. For NAME.npz and NAME.png
 * or .jpg, under NAME-mask.png if there is one, it writes NAME.tried, in little-endian floats. Each trial has the number of its clues, its factor,
 * the number of its parts, and the clues. Each part then has its x, y, width and height, its input and its result.
 */
public final class RankerCases {
    private RankerCases() {}

    public static void main(String[] arguments) throws IOException {
        List<String> cases;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            cases = files.map(Path::toString)
                    .filter(name -> name.matches(".*\\d\\.npz"))
                    .map(name -> name.replaceFirst("\\.npz$", ""))
                    .filter(stem -> !Files.exists(Path.of(stem + ".tried")))
                    .sorted()
                    .toList();
        }
        Workers.allCores().forEach(cases.size(), i -> {
            try {
                FloatFiles.write(tried(cases.get(i)), Path.of(cases.get(i) + ".tried"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            } catch (RuntimeException failure) {
                throw new IllegalStateException(cases.get(i), failure);
            }
        });
    }

    private static List<float[]> tried(String stem) throws IOException {
        Picture input = PictureFile.read(Path.of(stem + (Files.exists(Path.of(stem + ".png")) ? ".png" : ".jpg")))
                .picture();
        Path painted = Path.of(stem + "-mask.png");
        Mask mask = Files.exists(painted) ? Mask.of(PictureFile.read(painted).picture()) : Mask.NONE;
        BlurQuery query = new BlurQuery(
                null,
                null,
                null,
                OptionalInt.empty(),
                null,
                null,
                null,
                mask.isNone() ? BlurQuery.Variation.PERHAPS : BlurQuery.Variation.NO,
                new Observation.Request(false, Encoding.STORED, true, mask));
        List<float[]> values = new ArrayList<>();
        Ranking.Witness witness = (candidate, clues, factor, parts) -> {
            values.add(new float[] {clues.length, factor, parts.size()});
            Arrays.stream(clues).forEach(clue -> values.add(new float[] {(float) clue}));
            for (Trial.Part part : parts) {
                Region place = part.place();
                values.add(new float[] {place.x(), place.y(), place.width(), place.height()});
                values.addAll(List.of(part.input().plane(0), part.result().plane(0)));
            }
        };
        var unused =
                new Identifier(input, query, Workers.of(1), (fraction, kernel, sweeps) -> {}, null, witness).identify();
        return values;
    }
}
