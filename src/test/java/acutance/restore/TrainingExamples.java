package acutance.restore;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.parallel.Workers;
import acutance.settings.SettingsFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Restores the simulated photographs in a folder as the program would, for the network to learn from: see src/train. For NAME.acutance
 * and NAME.png or .jpg it writes NAME.solved: little-endian floats, which are the width, the height, the channels, the kernel's width
 * and height, the noise and 1 for linear light; then the planes of the input, the result and the residual; then the kernel.
 * A picture in which no blur is found gets an empty file.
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
                byte[] solved = solved(cases.get(i));
                OutputFile.write(sibling(cases.get(i), "solved"), out -> out.write(solved));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static Path sibling(Path settings, String extension) {
        return Path.of(settings.toString().replaceFirst("acutance$", extension));
    }

    private static byte[] solved(Path settings) throws IOException {
        Path png = sibling(settings, "png");
        Picture input = PictureFile.read(Files.exists(png) ? png : sibling(settings, "jpg"))
                .picture();
        Restorer restorer = new Restorer(Workers.of(1));
        Plan plan = restorer.plan(input, SettingsFile.read(settings));
        if (plan.sweeps() == 0) {
            return new byte[0];
        }
        Restoration run = restorer.start(input, plan, null);
        run.run(progress -> {});
        Kernel kernel = plan.model().blur().kernel();
        int values = 7 + 3 * input.channels() * input.width() * input.height() + kernel.width() * kernel.height();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values).order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer().put(new float[] {
            input.width(),
            input.height(),
            input.channels(),
            kernel.width(),
            kernel.height(),
            (float) plan.noise(),
            plan.linear() ? 1 : 0
        });
        for (Picture picture : List.of(input, run.picture(), run.residual(input.bounds(), 1))) {
            IntStream.range(0, picture.channels()).forEach(channel -> floats.put(picture.plane(channel)));
        }
        for (int tap = 0; tap < kernel.width() * kernel.height(); tap++) {
            floats.put((float) kernel.tap(tap % kernel.width(), tap / kernel.width()));
        }
        return bytes.array();
    }
}
