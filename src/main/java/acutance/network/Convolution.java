package acutance.network;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * One layer's weights. A side of 2 halves the picture, and the others keep its size.
 *
 * @param taps for each row of the window, in the order that {@link Products} reads
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Convolution(int outputs, int side, int inputs, float[][] taps, float[] biases) {
    /**
     * All the layers of a file, in the order in which they act. src/train/layers.py has the format.
     *
     * @throws IOException also if the file is damaged
     */
    public static List<Convolution> read(InputStream in) throws IOException {
        ShortBuffer numbers = ByteBuffer.wrap(in.readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        List<Convolution> layers = new ArrayList<>();
        while (numbers.remaining() >= 3) {
            int outputs = numbers.get();
            int side = numbers.get();
            int inputs = numbers.get();
            if (outputs < 1
                    || outputs % Products.PANEL != 0
                    || side < 1
                    || side > 3
                    || inputs < 1
                    || numbers.remaining() < outputs * ((long) side * side * inputs + 1)) {
                throw new IOException("layer " + (layers.size() + 1) + " is damaged");
            }
            int run = side * inputs;
            float[][] taps = new float[side][outputs * run];
            for (int output = 0; output < outputs; output++) {
                for (float[] row : taps) {
                    for (int k = 0; k < run; k++) {
                        row[Products.place(output, k, run)] = single(numbers.get());
                    }
                }
            }
            float[] biases = new float[outputs];
            for (int output = 0; output < outputs; output++) {
                biases[output] = single(numbers.get());
            }
            layers.add(new Convolution(outputs, side, inputs, taps, biases));
        }
        return layers;
    }

    /** From IEEE's half precision, whose exponent has a bias that is less by 112. */
    private static float single(short half) throws IOException {
        if ((half & 0x7c00) == 0x7c00) {
            throw new IOException("a weight is not a number");
        }
        return Float.intBitsToFloat((half & 0x8000) << 16 | (half & 0x7fff) << 13) * 0x1p112f;
    }

    int stride() {
        return 2 - side % 2;
    }
}
