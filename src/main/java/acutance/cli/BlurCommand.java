package acutance.cli;

import acutance.blur.Psf;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.parallel.Workers;
import acutance.restore.Restorer;
import acutance.restore.Search;
import acutance.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code acutance blur}. */
@Command(
        name = "blur",
        description = "Blur a sharp picture and add noise, to make a test with a known answer.",
        customSynopsis = "acutance blur INPUT -o OUTPUT --psf SPEC [OPTIONS]",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BlurCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", description = "PNG, JPEG, TIFF, BMP, GIF or WebP.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUTPUT",
            description = "A .png, .tif or .jpg file.")
    Path output;

    @Option(
            names = "--psf",
            required = true,
            paramLabel = "SPEC",
            description = "A formula or a file, as for deblur: disk:5, say.")
    String psf;

    @Option(names = "--noise", paramLabel = "STD", description = "A standard deviation on the 0..1 scale. Default: 0.")
    String noise = "0";

    @Option(names = "--seed", paramLabel = "N", description = "Of the noise. Default: 0.")
    long seed;

    @Option(names = "--gray", description = "Turn colour to grey.")
    boolean gray;

    @Mixin
    DepthOption depth;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        Workers workers = threads.workers();
        Psf blur = blur();
        double deviation = deviation();
        checkPictureName(output);
        OutputFile.check(output, force);
        PictureFile file = PictureFile.read(input);
        Picture sharp = gray ? Colour.gray(file.picture()) : file.picture();
        file = depth.applied(file.withPicture(new Restorer(workers).blur(sharp, blur, deviation, seed)));
        file.write(output, workers);
        List<String> notes = new ArrayList<>(file.notes());
        notes.addAll(file.losses(output));
        for (String note : notes) {
            Failures.say(spec.commandLine().getErr(), input + ": " + note);
        }
        return ExitCode.OK;
    }

    private Psf blur() throws IOException {
        try {
            if (Search.parse(psf).isPresent()) {
                throw wrong("--psf: blur cannot use auto or shake, or find a size; name a blur, such as gaussian:2");
            }
            return PsfFiles.parse(psf);
        } catch (IllegalArgumentException notABlur) {
            throw wrong("--psf: " + notABlur.getMessage());
        }
    }

    private double deviation() {
        try {
            double deviation = Numbers.decimal(noise);
            if (deviation < 0 || deviation > 1) {
                throw wrong("--noise must lie between 0 and 1, not " + noise);
            }
            return deviation;
        } catch (IllegalArgumentException notANumber) {
            throw wrong("--noise: " + notANumber.getMessage());
        }
    }
}
