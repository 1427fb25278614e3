package acutance.network;

import acutance.image.Region;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A U-Net (Ronneberger, Fischer and Brox, 2015) that begins at half size and has two residual blocks at each size. Its layers
 * tell its depth and its widths. src/train/layers.py has the twin that is trained.
 */
public final class UNet {
    /** A thread's band of rows is at least so tall, since it also works out the rows that its own depend on. */
    private static final int LEAST_BAND = 128;

    /** So much of the picture is mirrored around it. In training, the rim of a crop is not scored. */
    private static final int RIM = 16;

    private final List<Convolution> layers;

    /** The side of a pixel at the smallest size. */
    private final int cell;

    /** Is given each row of the picture, from any thread. Pixel x has its outputs at first + x · outputs. */
    public interface Reader {
        void read(int y, float[] row, int first);
    }

    private UNet(List<Convolution> layers) {
        this.layers = layers;
        cell = 1 << layers.stream().filter(layer -> layer.stride() == 2).count();
    }

    /** Reads a network with so many inputs and outputs. Any other is an {@link IOException}. */
    public static UNet read(InputStream in, int inputs, int outputs) throws IOException {
        UNet network = new UNet(Convolution.read(in));
        try {
            if (network.of(new FeatureMap(network.cell, network.cell, inputs, (y, row) -> {}))
                            .channels()
                    == outputs) {
                return network;
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException unfitting) {
            throw new IOException("its layers do not fit together", unfitting);
        }
        throw new IOException("it is another network");
    }

    /**
     * Runs it on planes, and on numbers that are the same at every pixel. The outputs are the same on any number of threads.
     *
     * @param frame where the planes lie in a larger picture. A part of a picture then gives what the whole does, but near its edges
     */
    public void run(float[][] planes, float[] numbers, Region frame, Workers workers, Reader reader) {
        int left = RIM + frame.x() % cell;
        int top = RIM + frame.y() % cell;
        int[] columns = IntStream.range(0, rounded(left + frame.width() + RIM))
                .map(x -> Planes.mirrored(x - left, frame.width()))
                .toArray();
        int channels = planes.length + numbers.length;
        FeatureMap.RowMaker input = (y, row) -> {
            int first = Planes.mirrored(y - top, frame.height()) * frame.width();
            for (int x = 0, at = channels; x < columns.length; x++) {
                for (float[] plane : planes) {
                    row[at++] = plane[first + columns[x]];
                }
                for (float number : numbers) {
                    row[at++] = number;
                }
            }
        };
        int bands = Math.max(1, Math.min(workers.threads(), frame.height() / LEAST_BAND));
        workers.forEach(bands, band -> {
            FeatureMap output =
                    of(new FeatureMap(columns.length, rounded(top + frame.height() + RIM), channels, input));
            for (int y = frame.height() * band / bands; y < frame.height() * (band + 1) / bands; y++) {
                workers.checkCancelled();
                reader.read(y, output.row(top + y), (left + 1) * output.channels());
            }
        });
    }

    private int rounded(int pixels) {
        return (pixels + cell - 1) / cell * cell;
    }

    private FeatureMap of(FeatureMap input) {
        Layers left = new Layers(layers);
        return left.level(input.convolved(left.next())).convolved(left.next()).doubled();
    }
}
