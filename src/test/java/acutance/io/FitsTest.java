package acutance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Metadata;
import acutance.image.Picture;
import acutance.text.FileProblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Most files are written here byte by byte, as the FITS standard lays them out. */
class FitsTest {
    @TempDir
    Path folder;

    /** Three pixels wide, and as high as the numbers make it. */
    private Path fits(int bits, double[] numbers, String... more) throws IOException {
        List<String> cards = new ArrayList<>(List.of("SIMPLE=T", "BITPIX=" + bits));
        cards.addAll(
                numbers.length == 18
                        ? List.of("NAXIS=3", "NAXIS1=3", "NAXIS2=2", "NAXIS3=3")
                        : List.of("NAXIS=2", "NAXIS1=3", "NAXIS2=2"));
        cards.addAll(List.of(more));
        ByteBuffer bytes = ByteBuffer.allocate(2 * 2880).put(header(cards));
        for (double number : numbers) {
            long raw = bits == -32
                    ? Float.floatToIntBits((float) number)
                    : bits == -64 ? Double.doubleToLongBits(number) : (long) number;
            for (int shift = Math.abs(bits) - 8; shift >= 0; shift -= 8) {
                bytes.put((byte) (raw >> shift));
            }
        }
        return Files.write(folder.resolve("in.fits"), bytes.array());
    }

    /** These were packed by Astropy, in tiles that do not divide the picture: see {@code make-pictures.py}. */
    @ParameterizedTest
    @CsvSource({"rice,0", "hcompress,0", "plio,0", "shuffled,0", "dithered,0.26"})
    void everyKindOfCompressionIsUnpacked(String name, double tolerance) throws IOException {
        double[] expected = IntStream.range(0, 20 * 18)
                .mapToDouble(at -> 700 * (at % 20) + 31 * (17 - at / 20))
                .toArray();
        assertThat(numbers(PictureFile.read(Fixtures.path(name + ".fits")), 0))
                .containsExactly(expected, within(tolerance + 0.01));
    }

    private static byte[] header(List<String> cards) {
        StringBuilder header = new StringBuilder();
        for (String card : cards) {
            String[] halves = card.split("=", 2);
            String value = halves[1].startsWith("'") ? halves[1] : String.format("%20s", halves[1]);
            header.append(String.format("%-8s= %-70s", halves[0], value));
        }
        return String.format("%-2880s", header + "END").getBytes(US_ASCII);
    }

    private static double[] numbers(PictureFile file, int channel) {
        float[] plane = file.picture().plane(channel);
        return IntStream.range(0, plane.length)
                .mapToDouble(i -> file.numberOf(plane[i]))
                .toArray();
    }

    private PictureFile again(PictureFile file) throws IOException {
        file.write(folder.resolve("out.fits"));
        return PictureFile.read(folder.resolve("out.fits"));
    }

    @ParameterizedTest
    @CsvSource({"8,0,1", "8,-128,1", "16,0,1", "16,32768,1", "16,10,0.5", "32,0,1", "64,0,1", "-32,0,1", "-64,5,2"})
    void everyKindOfNumberIsReadUprightAndWrittenBack(int bits, double zero, double scale) throws IOException {
        PictureFile file =
                PictureFile.read(fits(bits, new double[] {1, 2, 3, 40, 50, 200}, "BZERO=" + zero, "BSCALE=" + scale));
        double[] expected = DoubleStream.of(40, 50, 200, 1, 2, 3)
                .map(number -> zero + scale * number)
                .toArray();
        assertThat(numbers(file, 0)).containsExactly(expected, within(0.01));
        assertThat(numbers(again(file), 0)).containsExactly(expected, within(0.01));
    }

    @Test
    void blanksStayBlankAndACubeOfThreeIsColour() throws IOException {
        for (Path file : List.of(
                Files.move(fits(-32, new double[] {1, 2, Double.NaN, 4, 5, 6}), folder.resolve("nan.fits")),
                fits(16, new double[] {1, 2, -99, 4, 5, 6}, "BLANK=-99"))) {
            assertThat(again(PictureFile.read(file)).picture().alpha()).containsExactly(1, 1, 1, 1, 1, 0);
        }
        PictureFile colour = again(
                PictureFile.read(fits(8, IntStream.range(0, 18).asDoubleStream().toArray())));
        assertThat(numbers(colour, 2)).containsExactly(new double[] {15, 16, 17, 12, 13, 14}, within(1e-4));
    }

    @Test
    void theHeaderIsKeptWithoutThePlaceAndGainsALineOfHistory() throws IOException {
        PictureFile file = PictureFile.read(fits(16, new double[6], "EXPTIME=30.5", "SITELAT=48.1"));
        again(file.withHistory("Deblurred by Acutance: psf = points"));
        assertThat(Files.readString(folder.resolve("out.fits"), ISO_8859_1))
                .containsPattern("EXPTIME = +30.5")
                .contains("HISTORY Deblurred by Acutance: psf = points")
                .doesNotContain("SITELAT");
        again(file.exporting(Metadata.ALL, 95));
        assertThat(Files.readString(folder.resolve("out.fits"), ISO_8859_1)).contains("SITELAT");
    }

    @Test
    void lightAboveTheIntegersGoesIntoFloatsAndIsNotedWhereItMustClip() throws IOException {
        PictureFile file =
                PictureFile.read(fits(8, new double[6])).withPicture(new Picture(3, 2, new float[] {0, 0, 0, 0, 0, 4}));
        assertThat(numbers(again(file), 0)[5]).isCloseTo(1020, within(0.01));
        assertThat(file.losses(folder.resolve("a.png")))
                .singleElement()
                .asString()
                .contains("clipped");
    }

    /** Two tiles of one row each, which hold whole numbers that stand for 100 + 2n. */
    @ParameterizedTest
    @CsvSource({"NO_DITHER,102,104", "SUBTRACTIVE_DITHER_1,102.99998,104.73692"})
    void quantisedTilesKeepTheirValuesAndTheirBlanks(String dither, double first, double second) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(ByteBuffer.allocate(12).putInt(1).putInt(2).putInt(-7).array());
        }
        ByteBuffer bytes = ByteBuffer.allocate(3 * 2880)
                .put(header(List.of("SIMPLE=T", "BITPIX=8", "NAXIS=0")))
                .put(header(List.of(("XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=8 NAXIS2=2 PCOUNT=" + packed.size()
                                + " GCOUNT=1 TFIELDS=1 TTYPE1='COMPRESSED_DATA' TFORM1='1PB' ZIMAGE=T ZCMPTYPE='GZIP_1' ZBITPIX=-32"
                                + " ZNAXIS=2 ZNAXIS1=3 ZNAXIS2=2 ZSCALE=2 ZZERO=100 ZBLANK=-7 ZDITHER0=1 ZQUANTIZ='"
                                + dither + "'")
                        .split(" "))))
                .putInt(packed.size())
                .putInt(0)
                .putInt(packed.size())
                .putInt(0)
                .put(packed.toByteArray());
        PictureFile file = PictureFile.read(Files.write(folder.resolve("tiles.fits"), bytes.array()));

        // The standard's random numbers begin 16807 / (2³¹ − 1) and 16807² / (2³¹ − 1).
        assertThat(Arrays.copyOfRange(numbers(file, 0), 3, 5))
                .containsExactly(new double[] {first, second}, within(1e-3));
        assertThat(file.picture().alpha()).containsExactly(1, 1, 0, 1, 1, 0);
    }

    @Test
    void aGzippedFileIsReadAndAShortOneIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(fits(8, new double[] {1, 2, 3, 4, 5, 6}));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.fits.gz")))) {
            out.write(bytes);
        }
        assertThat(numbers(PictureFile.read(folder.resolve("a.fits.gz")), 0)[0]).isCloseTo(4, within(1e-4));
        Path cut = Files.write(folder.resolve("cut.fits"), Arrays.copyOf(bytes, 2882));
        assertThatThrownBy(() -> PictureFile.read(cut)).isInstanceOf(FileProblem.class);
    }
}
