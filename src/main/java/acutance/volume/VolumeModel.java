package acutance.volume;

import acutance.counts.NoiseCurve;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.NoiseModel;
import acutance.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a stack came about: d = floor + Hx + noise, with x ≥ 0. Values are on the data's own scale.
 *
 * @param floor what a voxel reads in the dark: the camera's offset
 * @param mean the mean light above the floor
 * @param brightness the same with each voxel weighted by its light, and so that of the specimen, however much is empty around it
 */
public record VolumeModel(VolumePsf psf, NoiseModel.Poisson noise, float floor, double mean, double brightness) {
    /** The noise is read in so many planes at most, and in a square of this side in each. */
    private static final int PLANES = 16;

    private static final int SIDE = 512;

    /** Under a float's rounding, for a stack that has no noise or no light. */
    private static final double LEAST = 1e-7;

    /**
     * Measures the noise. Its variance is a line in the signal, and the floor is where that line meets 0, which needs no dark place.
     *
     * @param zero the value that stands for the number 0, under which the floor never is
     * @param sigma null to measure it, or that of even noise
     */
    public static VolumeModel of(Volume data, VolumePsf psf, float zero, @Nullable Double sigma) {
        NoiseCurve curve = new NoiseCurve(sample(data));
        NoiseModel.Poisson line = curve.line();
        double dark = line.gain() > 0 ? Math.min(-line.dark() / line.gain(), curve.level(0.01)) : zero;
        float floor = (float) Math.max(zero, dark);
        double sum = 0;
        double squares = 0;
        long count = 0;
        for (float[] plane : data.planes()) {
            for (float value : plane) {
                if (!Float.isNaN(value)) {
                    sum += value - floor;
                    squares += (double) (value - floor) * (value - floor);
                    count++;
                }
            }
        }
        double mean = Math.max(LEAST, sum / Math.max(1, count));
        double usual = Math.max(
                LEAST, sigma != null ? sigma : Math.sqrt(Math.max(0, line.dark() + line.gain() * (floor + mean))));
        // Only a stack's brightest plane shows where the sensor was full.
        double full = new NoiseCurve(data.projected()).full();
        NoiseModel.Poisson noise = sigma != null || line.gain() == 0
                ? new NoiseModel.Poisson(usual * usual, 0, 0, usual, full, false)
                : new NoiseModel.Poisson(line.dark(), line.gain(), 0, usual, full, false);
        return new VolumeModel(
                psf, noise, floor, mean, Math.max(mean, squares / Math.max(1, count) / Math.max(mean, usual)));
    }

    /** Some planes, one below the other. Those pixels are transparent that have no data, or lie where two planes meet. */
    private static Picture sample(Volume data) {
        Region middle = new Region(data.width() / 2, data.height() / 2, 1, 1).grown(SIDE / 2, data.bounds());
        int count = Math.min(PLANES, data.depth());
        int size = middle.width() * middle.height();
        float[] values = new float[count * size];
        float[] alpha = new float[values.length];
        for (int k = 0; k < count; k++) {
            float[] plane = data.plane((2 * k + 1) * data.depth() / (2 * count))
                    .crop(middle)
                    .plane(0);
            for (int i = middle.width(); i < size; i++) {
                alpha[k * size + i] = Float.isNaN(plane[i]) ? 0 : 1;
                values[k * size + i] = Float.isNaN(plane[i]) ? 0 : plane[i];
            }
        }
        return new Picture(middle.width(), count * middle.height(), values).withAlpha(alpha);
    }

    /** In words, by topic. */
    public Map<String, String> describe(String spec) {
        Volume taps = psf.taps();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "blur",
                spec + " in 3-D, " + taps.width() + " x " + taps.height() + " x " + taps.depth()
                        + " voxels, open boundary"
                        + psf.notes().stream().map(note -> "; " + note).collect(Collectors.joining()));
        lines.put(
                "variance",
                noise.gain() == 0
                        ? "even, of standard deviation " + Numbers.format(noise.usual(), 3)
                        : "Poisson, " + Numbers.format(noise.dark(), 3) + " + " + Numbers.format(noise.gain(), 3)
                                + " times the signal");
        lines.put("bounds", "from " + Numbers.format(floor, 3) + ", the level in the dark, upwards");
        return Collections.unmodifiableMap(lines);
    }
}
