package acutance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeCommandTest {
    private static final String STACK = "deblur sample-images/cells-blurred.tif --json --sweeps 3 ";
    private static final String OPTICS = " --psf widefield:1.4,520,1.515";

    @TempDir
    Path folder;

    @Test
    void aStackIsSolvedIn3dWithItsOwnVoxelsAndKeepsThem() throws IOException {
        assertThat(Run.of(STACK + "-o @a.tif" + OPTICS, folder).out())
                .contains("\"volume\": \"yes\"", "\"prior\": \"edges\"");
        assertThat(Run.of(STACK + "-o @b.tif --volume no" + OPTICS, folder).out())
                .contains("\"volume\": \"no\"");

        PictureFile written = PictureFile.read(folder.resolve("a.tif"));
        assertThat(written.depth()).isEqualTo(32);
        assertThat(written.tags().header().planes()).isEqualTo(24);
        assertThat(written.voxel().xy()).isCloseTo(0.09, within(1e-4));
        assertThat(written.voxel().z()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                STACK + "--volume yes --psf gaussian:2 | needs a 3-D PSF",
                STACK + "--psf widefield:1.6,520,1.515 | less than the index",
                STACK + "--voxel 0,1" + OPTICS + " | decimal points",
                "deblur sample-images/text-blurred.png --volume yes" + OPTICS + " | no stack through focus",
                "deblur sample-images/text-blurred.png" + OPTICS + " | needs the pixel size"
            })
    void whatCannotBeDoneIsRefused(String command, String reason) {
        Run run = Run.of(command + " -o @a.tif", folder);

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains(reason);
        assertThat(folder).isEmptyDirectory();
    }
}
