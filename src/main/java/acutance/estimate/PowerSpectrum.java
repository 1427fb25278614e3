package acutance.estimate;

import acutance.image.Picture;
import acutance.numeric.Fft;
import acutance.numeric.Spectrum;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * Welch's estimate of a picture's power at each frequency, over some tiles and all channels, scaled so that white noise
 * gives its variance.
 *
 * <p>It is measured on the gradient and divided by the gradient's response afterwards. The gradient's spectrum is nearly
 * flat, so the window leaks little of the strong low frequencies into the zeros that give a blur away.
 */
final class PowerSpectrum {
    /** The window smears each frequency over its neighbours with this standard deviation, in bins. */
    static final double SMEAR = 0.577;

    private static final float LEAST_POWER = 1e-11f;

    final int size;
    private final float[] power;

    PowerSpectrum(List<Picture> tiles, Workers workers) {
        size = tiles.get(0).width() - 1;
        float[] window = Fft.hann(size);
        int half = size / 2 + 1;
        float[][] powers = new float[tiles.size()][half * size];
        double[] weights = new double[tiles.size()];
        Fft fft = Fft.ofAnySize(size, size);
        workers.forEachWith(tiles.size(), () -> {
            float[][] gradient = {fft.newPlane(), fft.newPlane()};
            Spectrum spectrum = fft.newSpectrum();
            return index -> {
                Picture pixels = tiles.get(index);
                for (int channel = 0; channel < pixels.channels(); channel++) {
                    for (int y = 0; y < size; y++) {
                        weights[index] += gradientRow(pixels.plane(channel), y, window, gradient);
                    }
                    for (float[] plane : gradient) {
                        fft.addPower(fft.forward(plane, spectrum), powers[index]);
                    }
                }
            };
        });
        float weight = (float) Math.max(Arrays.stream(weights).sum(), 1);
        power = new float[half * size];
        for (float[] tile : powers) {
            for (int i = 0; i < power.length; i++) {
                power[i] += tile[i] / weight;
            }
        }
    }

    /** Sets a row of ∂x and of ∂y, windowed. Returns the window's energy on pixels that can show noise. */
    private double gradientRow(float[] plane, int y, float[] window, float[][] gradient) {
        double energy = 0;
        for (int x = 0; x < size; x++) {
            int at = y * (size + 1) + x;
            float weight = window[x] * window[y];
            float across = plane[at + 1] - plane[at];
            float down = plane[at + size + 1] - plane[at];
            gradient[0][y * size + x] = weight * across;
            gradient[1][y * size + x] = weight * down;
            boolean clipped = across == 0 && down == 0 && (plane[at] <= 0 || plane[at] >= 1);
            energy += clipped ? 0 : weight * weight;
        }
        return energy;
    }

    /** The power at u cycles a tile to the right and v downwards. Neither is over half the size, and they are not both 0. */
    double at(int u, int v) {
        double across = Math.sin(Math.PI * u / size);
        double down = Math.sin(Math.PI * v / size);
        // Opposite frequencies have the same power, and only those that point downwards are kept.
        int sign = v < 0 ? -1 : 1;
        double gradient = power[sign * v * size + Math.floorMod(sign * u, size)];
        return gradient / (4 * (across * across + down * down)) + LEAST_POWER;
    }
}
