package acutance.estimate;

import acutance.image.Picture;
import acutance.parallel.Workers;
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
        float[] window = window(size);
        float[][] powers = new float[tiles.size()][size * size];
        double[] weights = new double[tiles.size()];
        workers.forEachWith(tiles.size(), () -> {
            Fourier fourier = new Fourier(size);
            float[] square = new float[2 * size * size];
            return index -> {
                Picture pixels = tiles.get(index);
                for (int channel = 0; channel < pixels.channels(); channel++) {
                    for (int y = 0; y < size; y++) {
                        weights[index] += gradientRow(pixels.plane(channel), y, window, square);
                    }
                    fourier.transform(square);
                    for (int i = 0; i < size * size; i++) {
                        powers[index][i] += Fourier.power(square, i);
                    }
                }
            };
        });
        power = new float[size * size];
        double weight = 0;
        for (int index = 0; index < powers.length; index++) {
            weight += weights[index];
            for (int i = 0; i < power.length; i++) {
                power[i] += powers[index][i];
            }
        }
        for (int i = 0; i < power.length; i++) {
            power[i] /= (float) Math.max(weight, 1);
        }
    }

    /** Hann's. */
    static float[] window(int size) {
        float[] window = new float[size];
        for (int i = 0; i < size; i++) {
            window[i] = (float) Math.pow(Math.sin(Math.PI * (i + 0.5) / size), 2);
        }
        return window;
    }

    /** Puts ∂x + i·∂y, windowed, in the square. Returns the window's energy on pixels that can show noise. */
    private double gradientRow(float[] plane, int y, float[] window, float[] square) {
        double energy = 0;
        for (int x = 0; x < size; x++) {
            int at = y * (size + 1) + x;
            float weight = window[x] * window[y];
            float across = plane[at + 1] - plane[at];
            float down = plane[at + size + 1] - plane[at];
            square[2 * (y * size + x)] = weight * across;
            square[2 * (y * size + x) + 1] = weight * down;
            boolean clipped = across == 0 && down == 0 && (plane[at] <= 0 || plane[at] >= 1);
            energy += clipped ? 0 : weight * weight;
        }
        return energy;
    }

    /** Where the frequency of u cycles a tile to the right and v downwards is stored. */
    int index(int u, int v) {
        return Math.floorMod(v, size) * size + Math.floorMod(u, size);
    }

    /** The power at any frequency but 0. */
    double at(int u, int v) {
        double across = Math.sin(Math.PI * u / size);
        double down = Math.sin(Math.PI * v / size);
        // Opposite frequencies together hold |∂x|² + |∂y|², free of their cross term.
        double gradient = (power[index(u, v)] + power[index(-u, -v)]) / 2;
        return gradient / (4 * (across * across + down * down)) + LEAST_POWER;
    }
}
