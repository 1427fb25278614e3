package acutance.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.blur.Psf;
import acutance.image.Metadata;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Runs a file through a job, as the command line does. */
record Exported(Path file, String notes) {
    /** With no sweeps, so that the numbers come back as they were. */
    static final RestoreSettings COPY = RestoreSettings.DEFAULT.toBuilder()
            .psf(new Psf.Gaussian(1))
            .sweeps(0)
            .build();

    static Exported of(Path input, RestoreSettings settings, @Nullable Integer depth) throws IOException {
        Path output = input.resolveSibling("out-" + input.getFileName());
        FileJob.Result result = new FileJob(input, output, true, depth, null, null, null)
                .run(settings, Workers.of(1), (report, expected) -> {});
        return new Exported(output, String.join("; ", result.notes()));
    }

    static Exported copy(Path input) throws IOException {
        return of(input, COPY, null);
    }

    static Exported copy(Path input, Metadata kept) throws IOException {
        return of(input, COPY.toBuilder().set(Option.METADATA, kept).build(), null);
    }

    static Exported deblurred(Path input, double sigma) throws IOException {
        return of(
                input,
                RestoreSettings.DEFAULT.toBuilder().psf(new Psf.Gaussian(sigma)).build(),
                null);
    }

    String text() throws IOException {
        return Files.readString(file, ISO_8859_1);
    }
}
