package acutance.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Mask;
import acutance.image.Metadata;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Document;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nom.tam.fits.Fits;
import nom.tam.util.ArrayFuncs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The inputs are laid out here, as the FITS standard has it. */
class FitsFilesTest {
    private static final int SIDE = 33;
    private static final int AREA = SIDE * SIDE;

    @TempDir
    Path folder;

    private static byte[] unit(String opening, int planes, IntToDoubleFunction numbers, String... more) {
        List<String> cards = new ArrayList<>(List.of(opening));
        String shape = "BITPIX=-32 NAXIS=" + (planes > 1 ? 3 : 2) + " NAXIS1=33 NAXIS2=33"
                + (planes > 1 ? " NAXIS3=" + planes : "") + (opening.startsWith("X") ? " PCOUNT=0 GCOUNT=1" : "");
        for (String card : shape.split(" ", -1)) {
            cards.add(String.format("%-8s= %20s", (Object[]) card.split("=", 2)));
        }
        cards.addAll(List.of(more));
        cards.add("END");
        String header = cards.stream().map(card -> String.format("%-80s", card)).collect(Collectors.joining());
        ByteBuffer bytes = ByteBuffer.allocate(2880 * (2 + 4 * planes * AREA / 2880))
                .put(String.format("%-2880s", header).getBytes(ISO_8859_1));
        IntStream.range(0, planes * AREA).forEach(i -> bytes.putFloat((float) numbers.applyAsDouble(i)));
        return bytes.array();
    }

    private Path fits(int planes, IntToDoubleFunction numbers, String... cards) throws IOException {
        return Files.write(folder.resolve("in.fits"), unit("SIMPLE  =                    T", planes, numbers, cards));
    }

    private static double[] numbers(Exported export) throws IOException {
        try (Fits fits = new Fits(export.file().toFile())) {
            var image = fits.getHDU(0);
            Object flat = ArrayFuncs.flatten(image.getKernel());
            return Arrays.stream((double[]) ArrayFuncs.convertArray(flat, double.class))
                    .map(number -> image.getHeader().getDoubleValue("BZERO", 0)
                            + image.getHeader().getDoubleValue("BSCALE", 1) * number)
                    .toArray();
        }
    }

    private static double star(int i, double sigma) {
        int row = i % AREA / SIDE;
        return Math.exp(-Math.pow(Math.hypot(i % SIDE - 16, row - 16) / sigma, 2) / 2);
    }

    @Test
    void cardsAreCarriedAsTheyCameButForThoseThatTellThePlace() throws IOException {
        List<String> kept = List.of(
                "OBJECT  = M31",
                "DP1     = 'EXTVER: 1'",
                "DP1     = 'NAXES: 2'",
                "EXPTIME = 1.0D+02",
                "LATPOLE = 20.0 / Native latitude of celestial pole",
                "GLAT    = -21.57 / galactic latitude",
                "ALTITUDE= 61.2 / [deg]",
                "LONGSTRN= 'OGIP 1.0'");
        List<String> place = List.of(
                "GPS_LAT = 48.8512",
                "HIERARCH ESO TEL GEOLON = 2.2945",
                "OBSERVAT= 'Orsay'",
                "PHI     = 48.9 / geodetic position",
                "HISTORY taken at Orsay",
                "NOTES   = 'tripod at 48.85123'");
        Path file = fits(1, i -> i, Stream.concat(place.stream(), kept.stream()).toArray(String[]::new));

        Exported export = Exported.copy(file);

        assertThat(export.text()).contains(kept).doesNotContain(place);
        assertThat(export.notes()).contains("GPS_LAT", "ESO TEL GEOLON", "PHI", "HISTORY", "NOTES");
        assertThat(Exported.copy(file, Metadata.ALL).text()).contains(place);
    }

    @Test
    void aDistortionTableIsCarriedAndAnotherImageIsNamed() throws IOException {
        Path file = fits(1, i -> i);
        byte[] table = unit("XTENSION= 'IMAGE   '", 1, i -> -i, "EXTNAME = 'WCSDVARR'");
        Files.write(file, unit("XTENSION= 'IMAGE   '", 1, i -> 1, "EXTNAME = 'ERR'"), StandardOpenOption.APPEND);
        Files.write(file, table, StandardOpenOption.APPEND);

        Exported export = Exported.copy(file);

        assertThat(Files.readAllBytes(export.file())).endsWith(table);
        assertThat(export.notes()).contains("first of 2 images", "ERR").doesNotContain("WCSDVARR");
    }

    @Test
    void aChangeOfDepthKeepsThePhysicalValues() throws IOException {
        Exported export = Exported.of(fits(1, i -> 5000 + i, "BUNIT   = 'Jy/beam'"), Exported.COPY, 16);

        assertThat(export.text()).containsPattern("BITPIX  = +16");
        assertThat(numbers(export))
                .containsExactly(
                        IntStream.range(5000, 5000 + AREA).asDoubleStream().toArray(), within(0.02));
    }

    @Test
    void aCubeOfWavelengthsIsAStackAndLeaksNoStar() throws IOException {
        Random random = new Random(1);
        Path file = fits(3, i -> 100 + random.nextGaussian() + (i < AREA ? 3000 * star(i, 2) : 0), "CTYPE3  = 'WAVE'");

        Exported export = Exported.deblurred(file, 1.5);

        double[] after = numbers(export);
        assertThat(after[16 * SIDE + 16]).isGreaterThan(4000);
        assertThat(Arrays.stream(after).skip(AREA).max().orElseThrow()).isLessThan(104);
        assertThat(export.notes()).contains("each of 3 planes");
    }

    @Test
    void aBayerFrameIsSharpenedAndKeepsItsColourAndPattern() throws IOException {
        Random random = new Random(2);
        double[] gains = {1, 3, 3, 2};
        IntToDoubleFunction gain = i -> gains[i % SIDE % 2 + i / SIDE % 2 * 2];
        Path file = fits(
                1, i -> gain.applyAsDouble(i) * (1000 + 500 * star(i, 3)) + random.nextGaussian(), "BAYERPAT= 'RGGB'");

        Exported export = Exported.deblurred(file, 1.8);

        // A Gaussian of 3 with one of 1.8 taken out is one of 2.4, and 9 / 5.76 times as high.
        double[] after = numbers(export);
        for (int i = 0; i < AREA; i++) {
            assertThat(after[i] / gain.applyAsDouble(i))
                    .isCloseTo(1000 + 781 * star(i, 2.4), within(10 + 170 * star(i, 4)));
        }
        assertThat(export.text()).contains("BAYERPAT= 'RGGB'", "HISTORY Deblurred by Acutance: psf = gaussian:1.8");
    }

    @Test
    void aMeasuredPsfIsHalvedForASiteAboutItsOwnCentre() {
        Psf shifted = new Psf.Measured(new Kernel(5, 1, new double[] {0, 0, 0, 1, 1}), "psf.txt");
        Kernel site = SiteSettings.of(
                        RestoreSettings.DEFAULT.toBuilder().psf(shifted).build(), new Picture(1, 1, new float[1]))
                .psf()
                .kernel();

        assertThat(new double[] {site.tap(0, 0), site.tap(1, 0), site.tap(2, 0)})
                .containsExactly(new double[] {0, 0.25, 0.75}, within(1e-9));
    }

    @Test
    void theWindowsSettingsForASiteAreSavedInTheSensorsPixelsAndComeBack() throws IOException {
        Document site = Document.read(fits(1, i -> i, "BAYERPAT= 'RGGB'"));
        RestoreSettings shown = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Disk(1.5))
                .blurRegion(new Region(1, 1, 16, 16))
                .set(Option.MASK, Mask.black(17, 17).painted(new Region(3, 4, 14, 5), (x, y, was) -> 1))
                .build();

        RestoreSettings saved = site.forFile(shown);

        assertThat(saved.psf()).isEqualTo(new Psf.Disk(3));
        assertThat(saved.blurRegion()).isEqualTo(new Region(2, 2, 31, 31));
        assertThat(saved.get(Option.MASK).covered()).contains(new Region(6, 8, 27, 10));
        assertThat(site.forWindow(saved)).isEqualTo(shown);
    }

    @Test
    void aMosaicOfMoreThanFourSitesIsRefusedByName() throws IOException {
        Path file = fits(1, i -> i, "BAYERPAT= '" + "GGRGGB".repeat(6) + "'");

        assertThatThrownBy(() -> Exported.copy(file)).hasMessageContaining("X-Trans");
    }

    @Test
    void theHistoryClaimsNoDeblurringOfAnUnchangedPicture() throws IOException {
        assertThat(Exported.of(fits(1, i -> i), RestoreSettings.DEFAULT, null).text())
                .contains("no blur removed")
                .doesNotContain("Deblurred");
    }
}
