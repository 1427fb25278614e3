package acutance.codec.png;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.codec.PngChunk;
import acutance.codec.RowPacker;
import acutance.codec.Tags;
import acutance.codec.imageio.Rasters;
import acutance.image.Picture;
import acutance.io.Fixtures;
import acutance.io.PictureFile;
import acutance.parallel.Workers;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds our PNG code against the JDK's. */
class PngTest {
    /** Every valid colour type and depth. */
    private static final int[][] KINDS = {
        {0, 1}, {0, 2}, {0, 4}, {0, 8}, {0, 16}, {2, 8}, {2, 16}, {3, 1}, {3, 2}, {3, 4}, {3, 8}, {4, 8}, {4, 16},
        {6, 8}, {6, 16}
    };

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 4 * KINDS.length);
    }

    /** Any bytes make a valid row, so random ones under random filters try every path. */
    @ParameterizedTest
    @MethodSource("seeds")
    void decodesRandomRowsAsTheJdkDoes(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        int[] kind = KINDS[seed % KINDS.length];
        var header = new PngPixels.Header(
                1 + random.nextInt(19), 1 + random.nextInt(19), kind[1], kind[0], seed / KINDS.length % 2 == 1);
        PngChunk[] extras = kind[0] != 3
                ? new PngChunk[0]
                : new PngChunk[] {
                    new PngChunk("PLTE", bytes(random, 3 << kind[1])), new PngChunk("tRNS", bytes(random, 2))
                };
        Path file = png(header, randomRows(header, random), extras);

        Fixtures.assertSame(PictureFile.read(file).picture(), byTheJdk(file), 1e-6f);
    }

    @Test
    void aKeyColourBecomesTransparent() throws IOException {
        byte[] row = {0, 1, 2, 3, 1, 2, 4};
        Path file =
                png(new PngPixels.Header(2, 1, 8, 2, false), row, new PngChunk("tRNS", new byte[] {0, 1, 0, 2, 0, 3}));

        assertThat(PictureFile.read(file).picture().alpha()).containsExactly(0, 1);
    }

    @Test
    void colourChunksAreCarriedOverAndNotApplied() throws IOException {
        PngChunk gamma = new PngChunk("gAMA", new byte[] {0, 1, 2, 3});
        PictureFile.read(png(new PngPixels.Header(1, 1, 8, 0, false), new byte[] {0, 51}, gamma))
                .write(folder.resolve("copy.png"));

        PictureFile copy = PictureFile.read(folder.resolve("copy.png"));
        assertThat(copy.tags().pngColour())
                .usingRecursiveFieldByFieldElementComparator()
                .containsExactly(gamma);
        assertThat(copy.picture().plane(0)).containsExactly(0.2f);
    }

    @Test
    void stripsJoinIntoOneValidStreamThatIsTheSameOnAnyNumberOfThreads() throws IOException, DataFormatException {
        Picture picture = Fixtures.random(new Random(1), 300, 400, 3, true, 16);
        // A flat part, so that both ways of deflating are used.
        for (float[] plane : RowPacker.planesOf(picture)) {
            Arrays.fill(plane, 0, plane.length / 2, 1);
        }
        PictureFile file = PictureFile.of(picture).withDepth(16);
        file.write(folder.resolve("one.png"), Workers.of(1));
        file.write(folder.resolve("three.png"), Workers.of(3));

        assertThat(folder.resolve("three.png")).hasSameBinaryContentAs(folder.resolve("one.png"));
        Fixtures.assertSame(byTheJdk(folder.resolve("one.png")), picture, 0);
        // Unlike a PNG reader, this goes on to the end of the stream, where zlib checks the checksum.
        Inflater inflater = new Inflater();
        inflater.setInput(compressedData(folder.resolve("one.png")));
        assertThat(inflater.inflate(new byte[1 << 21])).isEqualTo(400 * (300 * 8 + 1));
        assertThat(inflater.finished()).isTrue();
    }

    private static byte[] compressedData(Path file) throws IOException {
        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(file));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int at = 8; at < png.limit(); at += 12 + png.getInt(at)) {
            if (png.getInt(at + 4) == 0x49444154) {
                data.write(png.array(), at + 8, png.getInt(at));
            }
        }
        return data.toByteArray();
    }

    private static Picture byTheJdk(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        return Rasters.toStored(image, false, Tags.NONE, List.of()).picture();
    }

    private static byte[] randomRows(PngPixels.Header header, Random random) {
        // Where each pass first falls in the 8 × 8 pattern of the PNG specification, and how often.
        int[] left = {0, 4, 0, 2, 0, 1, 0};
        int[] top = {0, 0, 4, 0, 2, 0, 1};
        int[] across = header.interlaced() ? new int[] {8, 8, 4, 4, 2, 2, 1} : new int[] {1};
        int[] down = header.interlaced() ? new int[] {8, 8, 8, 4, 4, 2, 2} : new int[] {1};
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        for (int pass = 0; pass < across.length; pass++) {
            int columns = (header.width() - left[pass] + across[pass] - 1) / across[pass];
            for (int y = top[pass]; y < header.height() && columns > 0; y += down[pass]) {
                rows.write(random.nextInt(5));
                rows.writeBytes(bytes(random, (columns * header.samples() * header.depth() + 7) / 8));
            }
        }
        return rows.toByteArray();
    }

    private static byte[] bytes(Random random, int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    private Path png(PngPixels.Header header, byte[] rows, PngChunk... extras) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(compressed)) {
            out.write(rows);
        }
        Path file = folder.resolve("made.png");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            out.writeBytes(PngChunk.SIGNATURE);
            ByteBuffer fields = ByteBuffer.allocate(13).putInt(header.width()).putInt(header.height());
            fields.put((byte) header.depth()).put((byte) header.colourType());
            new PngChunk(
                            "IHDR",
                            fields.put(12, (byte) (header.interlaced() ? 1 : 0)).array())
                    .writeTo(out);
            for (PngChunk extra : extras) {
                extra.writeTo(out);
            }
            // A few bytes a chunk, so that rows span chunks.
            byte[] data = compressed.toByteArray();
            for (int at = 0; at < data.length; at += 23) {
                new PngChunk("IDAT", Arrays.copyOfRange(data, at, Math.min(data.length, at + 23))).writeTo(out);
            }
            new PngChunk("IEND", new byte[0]).writeTo(out);
        }
        return file;
    }
}
