package acutance.blur;

import java.util.stream.DoubleStream;

/** A blur. Sizes are pixels; angles are degrees, anticlockwise from horizontal. */
public sealed interface Psf {
    Kernel kernel();

    /** As a value of {@code --psf}. */
    String spec();

    /** The boundary that suits this blur when none is asked for. */
    default Boundary usualBoundary() {
        return PsfKind.of(this).traits().boundary();
    }

    /** Reads a PSF that has a formula, such as {@code gaussian:2}, {@code disk:5} or {@code motion:17,25}. */
    static Psf parse(String spec) {
        double[] values = PsfKind.numbersIn(spec);
        if (DoubleStream.of(values).anyMatch(Double::isNaN)) {
            throw new IllegalArgumentException(
                    "'" + spec + "' is not a PSF: its sizes and angle must be numbers, such as 2.5");
        }
        return PsfKind.named(spec.split(",", 2)[0])
                .filter(kind -> kind.hasFormula()
                        && (values.length == kind.required()
                                || values.length == kind.parameters().size()))
                .orElseThrow(
                        () -> new IllegalArgumentException("'" + spec + "' is not a PSF: use " + PsfKind.everySyntax()))
                .make(values);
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
            return sigma == sigmaAcross
                    ? PsfKind.GAUSSIAN.spec(sigma)
                    : PsfKind.GAUSSIAN.spec(sigma, sigmaAcross, angle);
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
            return PsfKind.DISK.spec(radius);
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
            return PsfKind.MOTION.spec(length, angle);
        }
    }

    /**
     * A kernel given tap by tap.
     *
     * @param source the path that it was read from, or the value of {@code --psf} that found or drew it, such as "shake:31"
     */
    record Measured(Kernel kernel, String source) implements Psf {
        @Override
        public String spec() {
            return PsfKind.isFoundBy(source) ? source : "file:" + source;
        }
    }

    private static void checkSize(String name, double size, double across) {
        if (!(size >= Parameter.LEAST_SIZE)) {
            throw new IllegalArgumentException("the PSF's " + name + " must be at least 0.01 pixels, not " + size);
        }
        Kernel.checkSize(across);
    }

    private static void checkAngle(double angle) {
        if (!Double.isFinite(angle)) {
            throw new IllegalArgumentException("the PSF's angle must be a number of degrees, not " + angle);
        }
    }
}
