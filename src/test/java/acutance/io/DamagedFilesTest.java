package acutance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import acutance.codec.PngChunk;
import acutance.codec.Resolution;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Picture;
import acutance.settings.SettingsFile;
import acutance.text.FileProblem;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {
    /** For a longer search: {@code mvn test -Dtest=DamagedFilesTest -Dmutations=3000}. */
    private static final int MUTATIONS = Integer.getInteger("mutations", 40);

    /** Low, so that a damaged header cannot ask for much memory. */
    private static final SizeLimit SMALL = new SizeLimit(1 << 20, 1 << 12, "the test");

    @TempDir
    Path folder;

    static Stream<String> pictures() {
        return Stream.of(
                "turned6.png",
                "turned7.jpg",
                "progressive.jpg",
                "inks.jpg",
                "tiled16.tif",
                "inks.tif",
                "float.tif",
                "pages.tif",
                "colour.bmp",
                "frames.gif",
                "turned8.webp");
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void aCutFileIsRefusedUnlessItsWholePictureIsThere(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path(name));
        Picture picture = PictureFile.read(Fixtures.path(name)).picture();
        for (int length = 0; length < whole.length; length += 1 + whole.length / MUTATIONS) {
            Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            try {
                Fixtures.assertSame(PictureFile.read(cut).picture(), picture, 0);
            } catch (FileProblem refusal) {
                assertClear(refusal, name);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void aMutatedPictureGivesAResultOrAClearRefusal(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path(name));
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(seed * 7919L);
            Path file = Files.write(folder.resolve(name), mutated(whole, random, null));
            assertClear(catchThrowable(() -> PictureReader.read(file, SMALL)), name);
        }
    }

    /** Checksums stop nearly every mutation of a PNG at the door, so here they are made right again. */
    @Test
    void aMutatedPngWithRightChecksumsGivesAResultOrAClearRefusal() throws IOException {
        Path file = folder.resolve("a.png");
        Tags tags = Tags.NONE.withResolution(new Resolution(72, 72, true));
        new PictureFile(new StoredPicture(Fixtures.random(new Random(1), 3, 3, 3, true, 8), 8, tags, null, List.of()))
                .write(file);
        for (byte[] whole : List.of(Files.readAllBytes(file), Files.readAllBytes(Fixtures.path("turned6.png")))) {
            for (int seed = 0; seed < 5 * MUTATIONS; seed++) {
                ByteBuffer png = ByteBuffer.wrap(mutated(whole, new Random(seed * 7919L), null));
                for (int at = 8, length; at < whole.length; at += 12 + length) {
                    length = ByteBuffer.wrap(whole).getInt(at);
                    CRC32 checksum = new CRC32();
                    checksum.update(png.putInt(at, length).slice(at + 4, 4 + length));
                    png.putInt(at + 8 + length, (int) checksum.getValue());
                }
                Files.write(file, png.array());
                assertClear(catchThrowable(() -> PictureReader.read(file, SMALL)), "a.png");
            }
        }
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTiffWhosePagesGoRoundInACircleStillOpens() throws IOException {
        Path file = folder.resolve("a.tif");
        PictureFile.of(new Picture(1, 1, new float[] {1})).write(file);
        ByteBuffer tiff = ByteBuffer.wrap(Files.readAllBytes(file));
        int directory = tiff.getInt(4);
        tiff.putInt(directory + 2 + 12 * tiff.getShort(directory), directory);

        assertThat(PictureFile.read(Files.write(file, tiff.array())).picture().plane(0))
                .containsExactly(1);
    }

    @Test
    void mutatedTextGivesAResultOrAClearRefusal() throws IOException {
        byte[] settings = Files.readAllBytes(Fixtures.path("settings-1.txt"));
        byte[] table = "A bead\n0,5;1,25;2\n3;4e-1;\"5\"\n".getBytes(ISO_8859_1);
        String letters = "0123456789 \t\n\r,;.:=|\"#-+eE[]\0\377";
        for (int seed = 0; seed < 10 * MUTATIONS; seed++) {
            Random random = new Random(seed * 7919L);
            Path file = Files.write(folder.resolve("a.txt"), mutated(settings, random, letters));
            assertClear(catchThrowable(() -> SettingsFile.read(file)), "a.txt");
            Files.write(file, mutated(table, random, letters));
            assertClear(catchThrowable(() -> PsfFiles.read(file)), "a.txt");
        }
    }

    @Test
    void halfAJpegIsRefusedEvenWithAnEndMarker() throws IOException {
        Path file = folder.resolve("half.jpg");
        PictureFile.of(Fixtures.random(new Random(1), 64, 64, 3, false, 8)).write(file);
        byte[] whole = Files.readAllBytes(file);
        byte[] half = Arrays.copyOf(whole, whole.length / 2);
        System.arraycopy(whole, whole.length - 2, half, half.length - 2, 2);
        Files.write(file, half);

        assertThatThrownBy(() -> PictureFile.read(file)).hasMessageContainingAll("half.jpg", "missing");
    }

    @Test
    void aVastPictureIsRefusedFromItsHeader() throws IOException {
        Path file = folder.resolve("vast.png");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            out.writeBytes(PngChunk.SIGNATURE);
            new PngChunk(
                            "IHDR",
                            ByteBuffer.allocate(13)
                                    .putInt(20_000)
                                    .putInt(12_501)
                                    .array())
                    .writeTo(out);
        }

        assertThatThrownBy(() -> PictureFile.read(file)).hasMessageContainingAll("20000 x 12501", "limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HEIC=\0\0\0\030ftypheic\0\0\0\0mif1heic",
                "camera raw (RAF)=FUJIFILMCCD-RAW 0201",
                "camera raw (CR3)=\0\0\0\030ftypcrx \0\0\0\1crx isom",
                "XISF=XISF0100",
                "not a picture=<html>404</html>",
                "not a picture=BMW service history, 2019 to 2024",
                "empty="
            })
    void namesWhatItCannotRead(String causeAndContent) throws IOException {
        String[] parts = causeAndContent.split("=", 2);
        Path file = Files.write(folder.resolve("photo.jpg"), parts[1].getBytes(ISO_8859_1));

        assertThatThrownBy(() -> PictureFile.read(file)).hasMessageContainingAll("photo.jpg", parts[0]);
    }

    private static byte[] mutated(byte[] whole, Random random, String letters) {
        byte[] bytes = whole.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int value = letters == null ? random.nextInt(256) : letters.charAt(random.nextInt(letters.length()));
            bytes[random.nextInt(bytes.length)] = (byte) value;
        }
        return bytes;
    }

    private static void assertClear(Throwable refusal, String name) {
        if (refusal != null) {
            assertThat(refusal).isInstanceOf(FileProblem.class);
            assertThat(refusal.getMessage()).contains(name).doesNotContain("\n", "Exception", "memory");
        }
    }
}
