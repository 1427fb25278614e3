package acutance.blur;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/** A blur. Sizes are pixels; angles are degrees, anticlockwise from horizontal. */
public sealed interface Psf {
    Kernel kernel();

    /** As a value of {@code --psf}. */
    String spec();

    /** The boundary that suits this blur when none is asked for. */
    default Boundary usualBoundary() {
        return this instanceof Gaussian ? Boundary.REPLICATE : Boundary.OPEN;
    }

    /** Reads {@code gaussian:SIGMA[,SIGMA_ACROSS,ANGLE]}, {@code disk:RADIUS} or {@code motion:LENGTH,ANGLE}. */
    static Psf parse(String spec) {
        String[] parts = spec.strip().toLowerCase(Locale.ROOT).split("[:,]", -1);
        double[] values = new double[parts.length - 1];
        try {
            Arrays.setAll(values, i -> new BigDecimal(parts[i + 1].strip()).doubleValue());
        } catch (NumberFormatException notANumber) {
            throw new IllegalArgumentException("'" + spec + "' is not a PSF: its sizes must be numbers, such as 2.5");
        }
        return switch (parts[0] + "/" + values.length) {
            case "gaussian/1" -> new Gaussian(values[0]);
            case "gaussian/3" -> new Gaussian(values[0], values[1], values[2]);
            case "disk/1" -> new Disk(values[0]);
            case "motion/2" -> new Motion(values[0], values[1]);
            default ->
                throw new IllegalArgumentException("'" + spec + "' is not a PSF: use "
                        + "gaussian:SIGMA[,SIGMA_ACROSS,ANGLE], disk:RADIUS, motion:LENGTH,ANGLE or file:PATH");
        };
    }

    /** A Gaussian with {@code sigma} along the angle and {@code sigmaAcross} across it, sampled out to ⌈3σ⌉. */
    record Gaussian(double sigma, double sigmaAcross, double angle) implements Psf {
        public Gaussian {
            checkSize("sigma", sigma, 2 * Math.ceil(3 * sigma) + 1);
            checkSize("sigma", sigmaAcross, 2 * Math.ceil(3 * sigmaAcross) + 1);
            checkAngle(angle);
        }

        public Gaussian(double sigma) {
            this(sigma, sigma, 0);
        }

        @Override
        public Kernel kernel() {
            return Shapes.gaussian(sigma, sigmaAcross, angle);
        }

        @Override
        public String spec() {
            return "gaussian:" + text(sigma)
                    + (sigma == sigmaAcross ? "" : "," + text(sigmaAcross) + "," + text(angle));
        }
    }

    /** A lens out of focus: a uniform disk, drawn by area covered. */
    record Disk(double radius) implements Psf {
        public Disk {
            checkSize("radius", radius, 2 * radius);
        }

        @Override
        public Kernel kernel() {
            return Shapes.disk(radius);
        }

        @Override
        public String spec() {
            return "disk:" + text(radius);
        }
    }

    /** Straight, even motion: a streak one pixel wide, drawn by area covered. */
    record Motion(double length, double angle) implements Psf {
        public Motion {
            checkSize("length", length, length + 1);
            checkAngle(angle);
        }

        @Override
        public Kernel kernel() {
            return Shapes.streak(length, angle);
        }

        @Override
        public String spec() {
            return "motion:" + text(length) + "," + text(angle);
        }
    }

    /** A kernel given tap by tap, and the path that it was read from. */
    record Measured(Kernel kernel, String source) implements Psf {
        @Override
        public String spec() {
            return "file:" + source;
        }
    }

    private static void checkSize(String name, double size, double across) {
        if (!(size >= 0.01)) {
            throw new IllegalArgumentException("the PSF's " + name + " must be at least 0.01 pixels, not " + size);
        }
        Kernel.checkSize(across);
    }

    private static void checkAngle(double angle) {
        if (!Double.isFinite(angle)) {
            throw new IllegalArgumentException("the PSF's angle must be a number of degrees, not " + angle);
        }
    }

    private static String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
