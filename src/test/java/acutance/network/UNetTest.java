package acutance.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UNetTest {
    private static final int INPUTS = 4;
    private static final int OUTPUTS = 4;

    /** Outputs, side and inputs: a U-Net of two sizes. */
    private static final int[][] SHAPES = {
        {16, 2, INPUTS},
        {16, 3, 16},
        {16, 3, 16},
        {32, 2, 16},
        {32, 3, 32},
        {32, 3, 32},
        {32, 3, 32},
        {32, 3, 32},
        {64, 1, 32},
        {16, 3, 16},
        {16, 3, 16},
        {16, 3, 16}
    };

    /** Every number is 2⁻⁴ or 2⁻⁵, of either sign, so that it is easily written as a half float. */
    private static byte[] file(int[]... shapes) {
        Random random = new Random(1);
        ByteBuffer bytes = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
        for (int[] shape : shapes) {
            Arrays.stream(shape).forEach(size -> bytes.putShort((short) size));
            for (int i = 0; i < shape[0] * (shape[1] * shape[1] * shape[2] + 1); i++) {
                bytes.putShort((short) (random.nextInt(2) << 15 | (10 + random.nextInt(2)) << 10));
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static UNet read(byte[] file) throws IOException {
        return UNet.read(new ByteArrayInputStream(file), INPUTS, OUTPUTS);
    }

    private static Picture run(Picture picture, Region part, int threads) throws IOException {
        Picture crop = picture.crop(part);
        float[] result = new float[part.width() * part.height()];
        read(file(SHAPES))
                .run(
                        new float[][] {crop.plane(0), crop.plane(1), crop.plane(2)},
                        new float[] {0.5f},
                        part,
                        Workers.of(threads),
                        (y, row, first) -> {
                            for (int x = 0; x < part.width(); x++) {
                                result[y * part.width() + x] = row[first + x * OUTPUTS + 1];
                            }
                        });
        return new Picture(part.width(), part.height(), result);
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 7", "2, 3, 10", "3, 6, 9", "3, 1, 1"})
    void aLayerIsTheSumThatItsFileDescribes(int side, int inputs, int width) throws IOException {
        int outputs = 32;
        byte[] file = file(new int[] {outputs, side, inputs});
        ShortBuffer halves =
                ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        IntToDoubleFunction number =
                i -> (halves.get(3 + i) < 0 ? -1 : 1) * Math.scalb(1.0, (halves.get(3 + i) >> 10 & 31) - 15);
        Picture values = Scenes.noise(width * inputs, 4, 1);
        FeatureMap map = new FeatureMap(
                        width,
                        4,
                        inputs,
                        (y, row) -> System.arraycopy(values.plane(0), y * width * inputs, row, inputs, width * inputs))
                .convolved(Convolution.read(new ByteArrayInputStream(file)).get(0));

        int stride = side == 2 ? 2 : 1;
        int taps = side * side * inputs;
        for (int pixel = 0; pixel < (width / stride) * (4 / stride); pixel++) {
            int x = pixel % (width / stride);
            int y = pixel / (width / stride);
            for (int output = 0; output < outputs; output++) {
                double sum = number.applyAsDouble(outputs * taps + output);
                for (int tap = 0; tap < taps; tap++) {
                    int column = x * stride + tap / inputs % side - side / 3;
                    int row = y * stride + tap / inputs / side - side / 3;
                    if (column >= 0 && column < width && row >= 0 && row < 4) {
                        sum += number.applyAsDouble(output * taps + tap)
                                * values.plane(0)[(row * width + column) * inputs + tap % inputs];
                    }
                }
                assertThat((double) map.row(y)[(x + 1) * outputs + output]).isCloseTo(sum, within(1e-5));
            }
        }
    }

    @Test
    void theVectorCodeIsInUse() {
        assertThat(Products.BEST.getClass()).isNotEqualTo(Products.class);
    }

    @Test
    void threadsChangeNothing() throws IOException {
        Picture picture = Scenes.leaves(21, 401, 3, 1);
        assertThat(run(picture, picture.bounds(), 3).plane(0))
                .isEqualTo(run(picture, picture.bounds(), 1).plane(0));
    }

    @Test
    void aPartAtAnyPlaceGivesWhatTheWholeDoesAwayFromItsEdges() throws IOException {
        Picture picture = Scenes.leaves(120, 120, 3, 1);
        Region middle = new Region(50, 50, 20, 20);
        assertThat(run(picture, new Region(13, 6, 100, 101), 1)
                        .crop(middle.moved(-13, -6))
                        .plane(0))
                .isEqualTo(run(picture, picture.bounds(), 1).crop(middle).plane(0));
    }

    @Test
    void aFileThatIsCutOffOrForAnotherNetworkIsRefused() {
        byte[] whole = file(SHAPES);
        assertThat(Stream.of(
                        new byte[0],
                        Arrays.copyOf(whole, whole.length - 10),
                        file(Arrays.copyOf(SHAPES, 5)),
                        "no weights".getBytes(UTF_8)))
                .allSatisfy(damaged -> assertThatThrownBy(() -> read(damaged)).isInstanceOf(IOException.class));
        assertThatThrownBy(() -> UNet.read(new ByteArrayInputStream(whole), INPUTS, 8))
                .hasMessageContaining("another network");
    }
}
