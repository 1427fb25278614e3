package acutance.estimate;

import acutance.numeric.Fft;
import acutance.numeric.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The cepstrum, the transform of the log spectrum (for blur: Cannon, 1976). A streak's zeros are evenly spaced lines,
 * so they make a dip in it at the streak's own length and direction.
 */
final class Cepstrum {
    private Cepstrum() {}

    /** The {length, degrees} of the deepest dips between two lengths, once the smooth fit has been taken out of the spectrum. */
    static List<double[]> streaks(PowerSpectrum spectrum, SpectrumModel smooth, double least, double most, int count) {
        int size = spectrum.size;
        int half = size / 2;
        double[] unused = new double[SpectrumModel.PARAMETERS];
        Fft fft = Fft.ofAnySize(size, size);
        float[] plane = fft.newPlane();
        for (int v = 0; v < half; v++) {
            for (int u = v == 0 ? 1 : 1 - half; u < half; u++) {
                double[] terms = SpectrumModel.terms(u, v, size, true);
                double signal = smooth.scene(terms);
                double modelled = smooth.power(1, terms, unused);
                double error = Math.max(-3, Math.min(3, Math.log(spectrum.at(u, v) / modelled)));
                // Half the plane is enough, since only the real part is read.
                plane[fft.wrapped(u, v)] = (float) (error * Math.sqrt(Math.max(signal / modelled, 0.1)));
            }
        }
        Spectrum cepstrum = fft.forward(plane, fft.newSpectrum());

        List<double[]> dips = new ArrayList<>();
        for (int y = 0; y < half; y++) {
            for (int x = y == 0 ? 1 : 1 - half; x < half; x++) {
                float value = fft.real(cepstrum, x, y);
                boolean lowest =
                        value < 0 && x * x + y * y >= Math.max(9, least * least) && x * x + y * y <= most * most;
                for (int k = 0; k < 9 && lowest; k++) {
                    lowest = value <= fft.real(cepstrum, x + k % 3 - 1, y + k / 3 - 1);
                }
                if (lowest) {
                    // Dips grow shallower with length, and chance ones crowd round the centre.
                    dips.add(new double[] {
                        Math.hypot(x, y), Math.toDegrees(Math.atan2(-y, x)), value * Math.sqrt(Math.hypot(x, y))
                    });
                }
            }
        }
        dips.sort(Comparator.comparingDouble(dip -> dip[2]));
        return dips.stream().limit(count).map(dip -> Arrays.copyOf(dip, 2)).toList();
    }
}
