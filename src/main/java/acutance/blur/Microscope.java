package acutance.blur;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An objective without aberrations, by scalar diffraction through a clear pupil. With ρ the sine of a ray's angle times the index n, and
 * k = 2π / λ, the light at a radius r and a defocus z is |∫ J₀(kρr) · exp(ikz√(n² − ρ²)) ρ dρ|², for ρ up to the aperture.
 *
 * @param aperture the numerical aperture
 * @param wavelength in nm
 * @param index the refractive index of the immersion medium, which the specimen is taken to share
 * @param confocal whether the point is lit through the same pupil, and seen through a pinhole of one Airy unit
 */
public record Microscope(double aperture, double wavelength, double index, boolean confocal) {
    /** The pupil is cut into rings, across each of which the phase changes by a fraction of a radian. */
    private static final int RINGS = 400;

    /** The light is worked out at so many radii to the Airy disk's, and is linear between them. */
    private static final int STEPS = 24;

    /** A pixel is the mean of so many samples to the Airy disk's radius each way, and at most the second many. */
    private static final int SAMPLES = 4;

    private static final int MOST_SAMPLES = 32;

    public Microscope {
        if (!(wavelength >= 100 && wavelength <= 3000)) {
            throw new IllegalArgumentException("the wavelength must lie between 100 and 3000 nm; green light has 520");
        }
        if (!(index >= 1 && index <= 2)) {
            throw new IllegalArgumentException(
                    "the index must lie between 1 and 2: air has 1, water 1.33 and oil 1.515");
        }
        if (!(aperture >= 0.01 && aperture < index)) {
            throw new IllegalArgumentException("the numerical aperture must be at least 0.01, and less than the index");
        }
    }

    /** Empty for a PSF of any other kind. */
    public static Optional<Microscope> of(@Nullable Psf psf) {
        if (psf == null || !PsfKind.of(psf).isMicroscope()) {
            return Optional.empty();
        }
        double[] values = PsfKind.of(psf).values(psf);
        return Optional.of(new Microscope(values[0], values[1], values[2], PsfKind.of(psf) == PsfKind.CONFOCAL));
    }

    /** The plane in focus, on pixels of a quarter of λ / NA, which is Nyquist's limit. */
    public Psf psf() {
        return psf(wavelength / 4000 / aperture);
    }

    /** The plane in focus, on pixels of so many µm. */
    public Psf psf(double pixel) {
        // The fourth dark ring, as for any Airy pattern.
        double reach = Math.ceil(3.5 * airyRadius() / pixel);
        Kernel.checkSize(2 * reach + 1);
        float[] light = planes(pixel, (int) reach, 0)[0];
        int side = 2 * (int) reach + 1;
        return new Psf.Measured(
                new Kernel(
                        side,
                        side,
                        IntStream.range(0, light.length)
                                .mapToDouble(i -> light[i])
                                .toArray()),
                (confocal ? PsfKind.CONFOCAL : PsfKind.WIDEFIELD).spec(aperture, wavelength, index));
    }

    /** That of the first dark ring, in µm. */
    public double airyRadius() {
        return 0.61 * wavelength / 1000 / aperture;
    }

    /** From the focus to the first dark place on the axis, in µm. */
    public double depthOfFocus() {
        return wavelength / 1000 / (index - Math.sqrt(index * index - aperture * aperture));
    }

    /** A square of so many pixels each way from its middle, for each defocus in µm. All are on one scale. */
    public float[][] planes(double pixel, int reach, double... defocuses) {
        double step = airyRadius() / STEPS;
        int side = 2 * reach + 1;
        // Far out, and so only under pixels that are much too large, the rings are too coarse and the light is next to
        // none.
        int radii = (int) Math.min(40 * STEPS, Math.sqrt(2) * (reach + 1) * pixel / step + STEPS + 2);
        double[][] rings = new double[radii][];
        Arrays.setAll(rings, radius -> rings(radius * step));
        int samples = (int) Math.min(MOST_SAMPLES, Math.ceil(SAMPLES * pixel / airyRadius()));
        float[][] planes = new float[defocuses.length][side * side];
        for (int z = 0; z < planes.length; z++) {
            double[] light = profile(rings, defocuses[z]);
            for (int y = 0; y <= reach; y++) {
                for (int x = 0; x <= reach; x++) {
                    float mean = (float) pixelMean(light, x, y, pixel / step, samples);
                    for (int row : new int[] {reach - y, reach + y}) {
                        planes[z][row * side + reach - x] = mean;
                        planes[z][row * side + reach + x] = mean;
                    }
                }
            }
        }
        return planes;
    }

    /** Each ring's amplitude at a radius. That of a whole disk is ρ² · jinc(kρr). */
    private double[] rings(double radius) {
        double[] rings = new double[RINGS];
        double inner = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            double share = (ring + 1.0) / RINGS;
            double disk = share * share * Shapes.jinc(waveNumber() * aperture * share * radius);
            rings[ring] = disk - inner;
            inner = disk;
        }
        return rings;
    }

    private double waveNumber() {
        return 2000 * Math.PI / wavelength;
    }

    private double[] profile(double[][] rings, double defocus) {
        double[] real = new double[rings.length];
        double[] imaginary = new double[rings.length];
        for (int ring = 0; ring < RINGS; ring++) {
            double rho = aperture * (ring + 0.5) / RINGS;
            double phase = waveNumber() * defocus * Math.sqrt(index * index - rho * rho);
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            for (int radius = 0; radius < rings.length; radius++) {
                real[radius] += cos * rings[radius][ring];
                imaginary[radius] += sin * rings[radius][ring];
            }
        }
        double[] light = new double[rings.length];
        Arrays.setAll(light, radius -> real[radius] * real[radius] + imaginary[radius] * imaginary[radius]);
        return confocal
                ? IntStream.range(0, light.length)
                        .mapToDouble(radius -> light[radius] * throughPinhole(light, radius))
                        .toArray()
                : light;
    }

    /** The light of a point, so many steps off the axis, that falls on the Airy disk. */
    private static double throughPinhole(double[] light, int radius) {
        double sum = 0;
        for (int y = -STEPS; y <= STEPS; y += 2) {
            for (int x = -STEPS; x <= STEPS; x += 2) {
                sum += x * x + y * y <= STEPS * STEPS ? at(light, radius + x, y) : 0;
            }
        }
        return sum;
    }

    private static double pixelMean(double[] light, int x, int y, double steps, int samples) {
        double sum = 0;
        for (int j = 0; j < samples; j++) {
            for (int i = 0; i < samples; i++) {
                sum += at(light, steps * (x - 0.5 + (i + 0.5) / samples), steps * (y - 0.5 + (j + 0.5) / samples));
            }
        }
        // The middle sample of a vast pixel may lie beyond all the light.
        return x + y == 0 && sum == 0 ? 1 : sum / (samples * samples);
    }

    private static double at(double[] light, double x, double y) {
        double radius = Math.sqrt(x * x + y * y);
        int below = (int) radius;
        return below >= light.length - 1 ? 0 : light[below] + (radius - below) * (light[below + 1] - light[below]);
    }
}
