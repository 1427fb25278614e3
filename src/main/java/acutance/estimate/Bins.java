package acutance.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The frequencies of a {@link PowerSpectrum} that a model is fitted to, with what the fit needs to know of each. */
final class Bins {
    /** The frequency, in cycles a pixel, at which the model's amplitude is stated. */
    static final double REFERENCE = 0.1;

    /** Frequencies nearer to 0 than this many bins hold little but the window. */
    private static final double INNERMOST = 2.5;

    final PowerSpectrum spectrum;
    final int count;

    /** Cycles a tile, to the right and downwards, and the length of that in cycles a pixel. */
    final int[] u;

    final int[] v;
    final double[] frequency;
    final double[] logPower;

    /** The terms of {@link SpectrumModel}, by bin. */
    final double[][] terms;

    private Bins(PowerSpectrum spectrum, List<int[]> points, double[] logPower, boolean directed) {
        this.spectrum = spectrum;
        this.logPower = logPower;
        count = points.size();
        u = new int[count];
        v = new int[count];
        frequency = new double[count];
        terms = new double[count][];
        for (int i = 0; i < count; i++) {
            u[i] = points.get(i)[0];
            v[i] = points.get(i)[1];
            frequency[i] = Math.sqrt(u[i] * u[i] + v[i] * v[i]) / spectrum.size;
            terms[i] = SpectrumModel.terms(u[i], v[i], spectrum.size, directed);
        }
    }

    /** Half the plane: every bin out to the radius {@code dense}, and beyond it equally many in each octave. */
    static Bins sample(PowerSpectrum spectrum, int dense) {
        List<int[]> points = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        int half = spectrum.size / 2;
        for (int v = 0; v < half; v++) {
            for (int u = v == 0 ? 1 : 1 - half; u < half; u++) {
                double squared = u * u + v * v;
                if (squared >= INNERMOST * INNERMOST && random.nextDouble() * squared < dense * dense) {
                    points.add(new int[] {u, v});
                }
            }
        }
        double[] logPower = new double[points.size()];
        for (int i = 0; i < logPower.length; i++) {
            logPower[i] = Math.log(spectrum.at(points.get(i)[0], points.get(i)[1]));
        }
        return new Bins(spectrum, points, logPower, true);
    }

    /** One bin for each ring, with its mean: a quick stand-in when the blur is round. */
    Bins rings() {
        double[] sums = new double[spectrum.size];
        int[] counts = new int[spectrum.size];
        for (int i = 0; i < count; i++) {
            int ring = (int) Math.round(frequency[i] * spectrum.size);
            sums[ring] += logPower[i];
            counts[ring]++;
        }
        List<int[]> points = new ArrayList<>();
        for (int ring = 0; ring < sums.length; ring++) {
            if (counts[ring] > 0) {
                sums[points.size()] = sums[ring] / counts[ring];
                points.add(new int[] {ring, 0});
            }
        }
        return new Bins(spectrum, points, Arrays.copyOf(sums, points.size()), false);
    }
}
