package acutance.cli;

import acutance.image.FileFormat;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.job.BatchOutputs;
import acutance.job.FileJob;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import acutance.text.FileNames;
import acutance.text.FileProblem;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** {@code acutance deblur}: checks the call, and gives each picture to a {@link FileJob}. */
@Command(
        name = "deblur",
        description = "Restore blurred pictures. With no options, the blur and the noise are found from each picture.",
        customSynopsis = "acutance deblur INPUT... -o OUTPUT [OPTIONS]",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class DeblurCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "PNG, JPEG, TIFF, FITS, BMP, GIF or WebP; HEIC and camera raw through converters.")
    List<Path> inputs;

    /** Not a Path, which would drop the slash that marks a folder. */
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUTPUT",
            description = "A .png, .tif, .jpg or .fits file, or a folder for several inputs.")
    String output;

    @Mixin
    RestoreOptions restore;

    @Mixin
    MethodOptions method;

    @Mixin
    FormatOptions format;

    @Option(names = "--history", paramLabel = "FILE.csv", description = "Write one row a sweep.")
    @Nullable
    Path history;

    @Option(
            names = "--save-psf",
            paramLabel = "FILE",
            description = "Write the PSF that was used: a .txt or .csv table, or a .png or .tif picture.")
    @Nullable
    Path savePsf;

    @Option(names = "--json", description = "Report each picture as one line of JSON.")
    boolean json;

    @Mixin
    DepthOption depth;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        Workers workers = threads.workers();
        RestoreSettings settings = format.applied(method.applied(restore.settings(), null));
        List<Path> outputs = outputs(settings.get(acutance.restore.Option.FORMAT));
        int failures = 0;
        for (int i = 0; i < inputs.size(); i++) {
            String label = inputs.size() == 1 ? "" : (i + 1) + " of " + inputs.size() + ": ";
            FileJob job =
                    new FileJob(inputs.get(i), outputs.get(i), force, depth.depth, restore.truth(), history, savePsf);
            failures += attempt(job, settings, workers, label) ? 0 : 1;
        }
        if (failures > 0 && inputs.size() > 1) {
            Failures.say(spec.commandLine().getErr(), failures + " of " + inputs.size() + " pictures failed");
        }
        return failures == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** One bad file does not stop the rest. */
    private boolean attempt(FileJob job, RestoreSettings settings, Workers workers, String label) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try {
            long began = System.nanoTime();
            DeblurReport report;
            try (ProgressLine progress = ProgressLine.onTerminal(err, label)) {
                FileJob.Result result = job.run(settings, workers, progress);
                report = new DeblurReport(job.input(), job.output(), result, (System.nanoTime() - began) / 1e9);
            }
            for (String note : report.notes()) {
                Failures.say(err, job.input() + ": " + note);
            }
            out.println(json ? report.json() : report.sentence());
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            Failures.report(err, failure instanceof IOException ? "" : job.input() + ": ", failure);
            if (json) {
                out.println(new JsonLine().add("input", job.input()).add("failure", Failures.message(failure)));
            }
            return false;
        } finally {
            out.flush();
        }
    }

    private List<Path> outputs(FileFormat wanted) throws IOException {
        if (output.isEmpty()) {
            throw wrong("-o needs the name of a file or folder");
        }
        Path place = Path.of(output);
        boolean folder = output.endsWith("/") || output.endsWith(File.separator) || Files.isDirectory(place);
        if (inputs.size() > 1 && (history != null || restore.truth() != null)) {
            throw wrong((history != null ? "--history" : "--truth") + " is for one input; run the pictures one by one");
        }
        if (inputs.size() > 1 && savePsf != null) {
            throw wrong("--save-psf is for one input; run the pictures one by one");
        }
        if (inputs.size() > 1 && !folder && hasPictureName(output)) {
            throw wrong("-o " + output + " is one file, and there are " + inputs.size() + " inputs; name a folder");
        }
        List<Path> outputs = List.of(place);
        if (folder || inputs.size() > 1) {
            OutputFile.createFolder(place);
            outputs = BatchOutputs.name(inputs, place, wanted);
        } else if (format.isFormatGiven()
                && wanted != FileFormat.AUTO
                && !sameFormat(wanted.extension(FileNames.extension(inputs.get(0))), FileNames.extension(place))) {
            throw wrong("--format is for a folder, and -o " + output + " names another format; leave it out");
        }
        checkPictureName(outputs.get(0));
        if (history != null && (isSame(history, outputs.get(0)) || hasPictureName(history.toString()))) {
            throw wrong("--history " + history + " names a picture; give it a name of its own, ending in .csv");
        }
        if (savePsf != null) {
            checkPsfName(savePsf, outputs.get(0));
        }
        return outputs;
    }

    private void checkPsfName(Path psf, Path picture) throws IOException {
        try {
            PsfFiles.checkName(psf);
        } catch (FileProblem refusal) {
            throw wrong("--save-psf " + refusal.getMessage());
        }
        for (Path other : Stream.of(inputs.get(0), picture, history, restore.truth())
                .filter(Objects::nonNull)
                .toList()) {
            if (isSame(psf, other)) {
                throw wrong("--save-psf " + psf + " names another of this run's files; give it a name of its own");
            }
        }
    }

    private static boolean sameFormat(String extension, String other) {
        return other.startsWith(extension.substring(0, 1));
    }

    private static boolean hasPictureName(String name) {
        int dot = name.lastIndexOf('.');
        return dot >= 0
                && PictureFile.EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
