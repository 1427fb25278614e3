package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.tiff.TiffWriter;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PSF files as instruments and other programs leave them. */
class InstrumentPsfTest {
    private static final Kernel TRUE = new Psf.Gaussian(2).kernel();

    @TempDir
    Path folder;

    private static Picture bead(int side, double x, double y, double sigma, double pedestal) {
        Random random = new Random(1);
        float[] plane = new float[side * side];
        for (int i = 0; i < plane.length; i++) {
            int row = i / side;
            double distance = Math.hypot(Math.IEEEremainder(i % side - x, side), Math.IEEEremainder(row - y, side));
            plane[i] = (float) (3 / (sigma * sigma) * Math.exp(-distance * distance / (2 * sigma * sigma))
                    + pedestal * (1 + 0.03 * random.nextGaussian()));
        }
        return new Picture(side, side, plane);
    }

    private PsfFiles.Loaded loaded(Picture... slices) throws IOException {
        Path file = folder.resolve("psf.tif");
        OutputFile.write(
                file,
                out -> TiffWriter.write(
                        slices.length,
                        index -> new StoredPicture(slices[index], 16, Tags.NONE, null, List.of()),
                        out,
                        Workers.of(1)));
        return PsfFiles.load(file);
    }

    private static void assertTrueAndNoted(PsfFiles.Loaded loaded, String words) {
        Kernel kernel = loaded.psf().kernel();
        assertThat(kernel.tap(kernel.width() / 2, kernel.height() / 2)).isCloseTo(TRUE.tap(6, 6), withinPercentage(2));
        assertThat(loaded.notes()).singleElement().asString().contains(words);
        assertThat(PsfFiles.notesOn(loaded.psf())).isEqualTo(loaded.notes());
    }

    @Test
    void aPedestalIsTakenOffAndTheBeadRecentred() throws IOException {
        assertTrueAndNoted(loaded(bead(41, 15, 24, 2, 0.03)), "background");
    }

    @Test
    void oneOnACornerIsRecentred() throws IOException {
        assertTrueAndNoted(loaded(bead(32, 0, 0, 2, 0)), "corner");
    }

    @Test
    void ofAStackTheSliceInFocusIsTaken() throws IOException {
        assertTrueAndNoted(
                loaded(bead(33, 16, 16, 3.5, 0), bead(33, 16, 16, 2, 0), bead(33, 16, 16, 2.5, 0)), "slice 2 of 3");
    }

    @Test
    void oneFarOffCentreIsNotedAndKept() throws IOException {
        PsfFiles.Loaded loaded = loaded(bead(41, 8, 20, 2, 0));
        assertThat(loaded.notes()).singleElement().asString().contains("12 pixels off centre");
        assertThat(loaded.psf().kernel().tap(8, 20)).isCloseTo(TRUE.tap(6, 6), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian:2", "disk:30", "motion:40,45", "motion:31,135", "moffat:3,1.6", "airy:4"})
    void aCleanOneIsUsedExactly(String spec) throws IOException {
        Kernel kernel = Psf.parse(spec).kernel();
        PsfFiles.write(folder.resolve("a.txt"), kernel, true);
        PsfFiles.write(folder.resolve("a.png"), kernel, true);
        assertThat(PsfFiles.read(folder.resolve("a.txt")).kernel()).isEqualTo(kernel);
        assertThat(PsfFiles.load(folder.resolve("a.png")).notes()).isEmpty();
    }

    @Test
    void aPhotographIsRefused() {
        assertThatThrownBy(() -> loaded(Scenes.leaves(120, 90, 1, 1))).hasMessageContaining("looks like a photograph");
    }
}
