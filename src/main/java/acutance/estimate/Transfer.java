package acutance.estimate;

import acutance.blur.Kernel;
import acutance.blur.Reduction;
import acutance.blur.Shapes;
import acutance.blur.Wiener;
import acutance.numeric.Fft;
import acutance.numeric.Spectrum;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** |H(f)|² of a blur at each bin, smeared as the window smears the picture's spectrum. */
final class Transfer {
    /** How far uneven movement and JPEG fill a streak's zeros, as a share of the envelope. */
    private static final double LEAK = 0.15;

    /** Table entries for each bin. */
    private static final int FINE = 4;

    private Transfer() {}

    static double[] none(Bins bins) {
        double[] gains = new double[bins.count];
        Arrays.fill(gains, 1);
        return gains;
    }

    /** Of any kernel, by transform. */
    static double[] of(Kernel kernel, Bins bins) {
        Fft fft = Fft.ofAnySize(bins.spectrum.size, bins.spectrum.size);
        Spectrum transfer = Wiener.transfer(kernel, fft);
        double[] smear = {1 / 6.0, 4 / 6.0, 1 / 6.0};
        double[] gains = new double[bins.count];
        for (int i = 0; i < gains.length; i++) {
            for (int k = 0; k < 9; k++) {
                gains[i] +=
                        smear[k % 3] * smear[k / 3] * fft.power(transfer, bins.u[i] + k % 3 - 1, bins.v[i] + k / 3 - 1);
            }
        }
        return gains;
    }

    static double[] gaussian(double sigma, Bins bins) {
        return Arrays.stream(bins.frequency)
                .map(f -> Math.exp(-Math.pow(2 * Math.PI * sigma * f, 2)))
                .toArray();
    }

    /** Of a disk: H = 2·J₁(t) / t, with t = 2π·radius·f. */
    static double[] disk(double radius, Bins bins) {
        return radial(bins, table(bins, 2 * Math.PI * radius, t -> Math.pow(Shapes.jinc(t), 2)));
    }

    private static double[] radial(Bins bins, double[] table) {
        double[] gains = new double[bins.count];
        Arrays.setAll(gains, i -> lookUp(table, bins.frequency[i] * bins.spectrum.size));
        return gains;
    }

    /** Of any round kernel, from the sums of its columns. */
    static double[] round(Kernel kernel, Bins bins) {
        double[] columns = Reduction.projection(kernel, 1, 0);
        return radial(bins, table(bins, 2 * Math.PI, turn -> {
            // By Chebyshev's recurrence for cos(n·turn).
            double twice = 2 * Math.cos(turn);
            double cos = 1;
            double before = twice / 2;
            double sum = -columns[columns.length / 2];
            for (int n = columns.length / 2; n < columns.length; n++) {
                sum += 2 * columns[n] * cos;
                double next = twice * cos - before;
                before = cos;
                cos = next;
            }
            return sum * sum;
        }));
    }

    /** Of a streak: H = sin(t) / t, with t = π·length·f along it. Its zeros are partly filled. */
    static double[] streak(double length, double degrees, Bins bins) {
        double[] table = table(
                bins, Math.PI * length, t -> (t == 0 ? 1 : Math.pow(Math.sin(t) / t, 2)) + LEAK / (1 + 2 * t * t));
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double[] gains = new double[bins.count];
        Arrays.setAll(gains, i -> lookUp(table, Math.abs(bins.u[i] * cos - bins.v[i] * sin)));
        return gains;
    }

    /** gain(scale · f), smeared, at FINE frequencies a bin. */
    private static double[] table(Bins bins, double scale, DoubleUnaryOperator gain) {
        int size = bins.spectrum.size;
        int reach = 2 * FINE;
        double[] squares = new double[FINE * size * 3 / 4 + reach];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = gain.applyAsDouble(scale * i / (FINE * size));
        }
        double spread = FINE * PowerSpectrum.SMEAR;
        double[] table = new double[squares.length - reach];
        for (int k = -reach; k <= reach; k++) {
            double weight = Math.exp(-k * k / (2 * spread * spread)) / (spread * Math.sqrt(2 * Math.PI));
            for (int i = 0; i < table.length; i++) {
                table[i] += weight * squares[Math.abs(i + k)];
            }
        }
        return table;
    }

    private static double lookUp(double[] table, double bin) {
        int below = (int) (bin * FINE);
        return table[below] + (bin * FINE - below) * (table[below + 1] - table[below]);
    }
}
