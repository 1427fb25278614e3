package acutance.blur;

import acutance.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The families of PSFs, each with its syntax, parameters and traits. The parser, the help, the window's controls and the
 * priors all read them here. Unlike the subtypes of {@link Psf}, this list may grow.
 */
public enum PsfKind {
    GAUSSIAN(
            "gaussian",
            "Soft (Gaussian)",
            new Traits(Boundary.REPLICATE, 2, false),
            1,
            Parameter.size(
                    "sigma",
                    "SIGMA",
                    "Width σ",
                    0.3,
                    20,
                    166,
                    "How far the blur spreads: the Gaussian's standard deviation"),
            Parameter.size(
                    "across",
                    "SIGMA_ACROSS",
                    "Across",
                    0.3,
                    20,
                    166,
                    "How far it spreads at right angles to the angle"),
            Parameter.angle("tilt")) {
        @Override
        public Psf make(double... values) {
            return values.length == 1 ? new Psf.Gaussian(values[0]) : new Psf.Gaussian(values[0], values[1], values[2]);
        }

        @Override
        public double[] values(Psf psf) {
            Psf.Gaussian gaussian = (Psf.Gaussian) psf;
            return new double[] {gaussian.sigma(), gaussian.sigmaAcross(), gaussian.angle()};
        }

        @Override
        public String describe(Psf psf) {
            double[] values = values(psf);
            return "Soft, σ " + (values[0] == values[1] ? "" : Numbers.format(values[0], 3) + " × ")
                    + pixels(values[1]);
        }

        @Override
        public double modelError(Psf psf) {
            return ROUNDING_ERROR;
        }

        @Override
        double sizePerSigma() {
            return 1;
        }
    },
    DISK(
            "disk",
            "Out of focus",
            new Traits(Boundary.OPEN, 1.4, true),
            1,
            Parameter.size(
                    "radius",
                    "RADIUS",
                    "Radius",
                    0.5,
                    50,
                    500,
                    "The radius of the disk that a point of light has become")) {
        @Override
        public Psf make(double... values) {
            return new Psf.Disk(values[0]);
        }

        @Override
        public double[] values(Psf psf) {
            return new double[] {((Psf.Disk) psf).radius()};
        }

        @Override
        public String describe(Psf psf) {
            return "Out of focus, " + pixels(values(psf)[0]);
        }

        @Override
        public double modelError(Psf psf) {
            return shapeError(values(psf)[0]);
        }

        @Override
        double sizePerSigma() {
            return 2;
        }
    },
    LENS(
            "lens",
            "Out of focus, real lens",
            new Traits(Boundary.OPEN, 1.4, true),
            3,
            Parameter.size(
                    "reach",
                    "RADIUS",
                    "Radius",
                    0.5,
                    50,
                    250,
                    "The radius of the disk that a point of light has become"),
            new Parameter(
                    "rim",
                    "RIM",
                    "Rim",
                    Parameter.Unit.NONE,
                    0.3,
                    4,
                    20,
                    "How many times as bright as its middle the disk's rim is"),
            Parameter.size(
                    "rim-softness",
                    "SOFTNESS",
                    "Softness",
                    0.1,
                    10,
                    90,
                    "The standard deviation over which the rim fades")) {
        @Override
        public Psf make(double... values) {
            if (!(values[0] >= Parameter.LEAST_SIZE && values[1] >= 0 && values[1] <= 20 && values[2] >= 0)) {
                throw new IllegalArgumentException(
                        "a lens needs a radius of at least 0.01 pixels, a rim from 0 to 20, and a softness of 0 or more");
            }
            return new Psf.Measured(Shapes.lens(values[0], values[1], values[2]), spec(values));
        }

        @Override
        public String describe(Psf psf) {
            return "Out of focus, " + pixels(values(psf)[0]);
        }

        @Override
        Psf shaped(double size, double angle) {
            return make(size, 1, Numbers.round(size / 10, 2));
        }

        @Override
        double sizePerSigma() {
            return 2;
        }
    },

    MOTION(
            "motion",
            "Motion",
            new Traits(Boundary.OPEN, 1, true),
            2,
            Parameter.size(
                    "length",
                    "LENGTH",
                    "Length",
                    2,
                    150,
                    1000,
                    "The length of the streak that a point of light has become"),
            Parameter.angle("angle")) {
        @Override
        public Psf make(double... values) {
            return new Psf.Motion(values[0], values[1]);
        }

        @Override
        public double[] values(Psf psf) {
            Psf.Motion motion = (Psf.Motion) psf;
            return new double[] {motion.length(), motion.angle()};
        }

        @Override
        public String describe(Psf psf) {
            return "Motion, " + pixels(values(psf)[0]) + " at\u00a0" + Math.round(values(psf)[1]) + "°";
        }

        @Override
        public double modelError(Psf psf) {
            return shapeError(values(psf)[0]);
        }

        @Override
        double sizePerSigma() {
            return Math.sqrt(12);
        }
    },
    SHAKE(
            "shake",
            "Camera shake",
            new Traits(Boundary.OPEN, 1, true),
            0,
            Parameter.size("size", "SIZE", "At most", 5, 150, 401, "The most pixels across that the shake may cover")) {
        @Override
        public String describe(Psf psf) {
            return "Camera shake, " + pixels(psf.kernel().extent());
        }
    },
    TRAIL("trail", "Light trail", new Traits(Boundary.OPEN, 1, true), 0) {
        @Override
        public String describe(Psf psf) {
            return "Light trail, " + pixels(psf.kernel().extent());
        }

        @Override
        public String syntax() {
            return "trail:X,Y[,X2,Y2]";
        }
    },

    POINTS("points", "Stars or beads", new Traits(Boundary.OPEN, 1, true), 0) {
        @Override
        public String describe(Psf psf) {
            return "Stars or beads, " + pixels(Reduction.halfWidth(psf.kernel())) + " wide";
        }

        @Override
        public String syntax() {
            return "points[:X,Y]";
        }
    },
    MOFFAT(
            "moffat",
            "Seeing (Moffat)",
            new Traits(Boundary.OPEN, 1, false),
            2,
            Parameter.size("fwhm", "FWHM", "FWHM", 1, 20, 40, "A star's full width at half its peak"),
            new Parameter(
                    "beta",
                    "BETA",
                    "Beta",
                    Parameter.Unit.NONE,
                    1.5,
                    8,
                    100,
                    "A lower beta has wider wings. The air gives 2.5 to 4.5")) {
        @Override
        public Psf make(double... values) {
            if (!(values[0] >= Parameter.LEAST_SIZE && values[1] > 1 && values[1] <= 100)) {
                throw new IllegalArgumentException(
                        "a Moffat needs a width of at least 0.01 pixels, and a beta above 1 and at most 100");
            }
            return new Psf.Measured(Shapes.moffat(values[0], values[1]), spec(values));
        }

        @Override
        public String describe(Psf psf) {
            return "Seeing, " + pixels(values(psf)[0]);
        }

        @Override
        public double modelError(Psf psf) {
            return ROUNDING_ERROR;
        }

        @Override
        double sizePerSigma() {
            return 2.355;
        }
    },
    AIRY(
            "airy",
            "Diffraction (Airy)",
            new Traits(Boundary.OPEN, 1, false),
            1,
            Parameter.size("ring", "RADIUS", "First ring", 1, 20, 140, "The radius of the first dark ring")) {
        @Override
        public Psf make(double... values) {
            if (!(values[0] >= Parameter.LEAST_SIZE)) {
                throw new IllegalArgumentException("the PSF's radius must be at least 0.01 pixels, not " + values[0]);
            }
            return new Psf.Measured(Shapes.airy(values[0]), spec(values));
        }

        @Override
        public String describe(Psf psf) {
            return "Diffraction, " + pixels(values(psf)[0]);
        }

        @Override
        public double modelError(Psf psf) {
            return ROUNDING_ERROR;
        }

        @Override
        double sizePerSigma() {
            return 2.9;
        }
    },
    WIDEFIELD(
            "widefield",
            "Widefield microscope",
            new Traits(Boundary.OPEN, 1, false),
            3,
            Parameter.APERTURE,
            Parameter.WAVELENGTH,
            Parameter.INDEX) {
        @Override
        public String describe(Psf psf) {
            return "Widefield, NA " + Numbers.format(values(psf)[0], 3);
        }
    },

    CONFOCAL(
            "confocal",
            "Confocal microscope",
            new Traits(Boundary.OPEN, 1, false),
            3,
            Parameter.APERTURE,
            Parameter.WAVELENGTH,
            Parameter.INDEX) {
        @Override
        public String describe(Psf psf) {
            return "Confocal, NA " + Numbers.format(values(psf)[0], 3);
        }
    },

    FILE("file", "Measured PSF", new Traits(Boundary.OPEN, 1, true), 0) {
        @Override
        public String describe(Psf psf) {
            return ((Psf.Measured) psf).source().replaceFirst(".*[/\\\\]", "");
        }

        @Override
        public String syntax() {
            return "file:PATH";
        }
    };

    /** About what rounding to 8 bits leaves. */
    private static final double ROUNDING_ERROR = 0.001;

    private static final double USUAL_BETA = 3;

    /**
     * How a restoration treats a kind of blur.
     *
     * @param boundary the one to use when none is asked for
     * @param stopStepFactor a factor on the step at which a run stops. The echoes of a streak fade slowly, and a Gaussian
     *     leaves none, so its run can stop sooner
     * @param rings whether its spectrum has zeros, so that a small error in the model shows as ripples
     */
    public record Traits(Boundary boundary, double stopStepFactor, boolean rings) {}

    /** The same for every measured PSF, so that its taps give one picture whether they were found or loaded. */
    private static final double MEASURING_ERROR = 0.005;

    private final String word;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // a record of constants
    private final Traits traits;

    private final int required;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list of records
    private final List<Parameter> parameters;

    PsfKind(String word, String title, Traits traits, int required, Parameter... parameters) {
        this.word = word;
        this.title = title;
        this.traits = traits;
        this.required = required;
        this.parameters = List.of(parameters);
    }

    /** Such as "Motion, 14 px at 30°". */
    public abstract String describe(Psf psf);

    /**
     * The least noise to assume with this PSF. No hand moves evenly, no lens draws a perfect disk, and a measured PSF has
     * noise of its own; unless that error is counted as noise, it comes back as ghosts.
     */
    public double modelError(Psf psf) {
        return MEASURING_ERROR;
    }

    /** From the {@link #required} parameters, or from all. Only for a kind that {@link #hasFormula}. */
    public Psf make(double... values) {
        if (isMicroscope()) {
            return new Microscope(values[0], values[1], values[2], this == CONFOCAL).psf();
        }
        throw new UnsupportedOperationException(this + " has no formula");
    }

    /** All the parameters of a PSF of this kind. */
    public double[] values(Psf psf) {
        return hasFormula() ? numbersIn(psf.spec()) : new double[0];
    }

    /** Those after the colon. One that is no number is NaN. */
    public static double[] numbersIn(String spec) {
        return Stream.of(spec.strip().split("[:,]", -1))
                .skip(1)
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    /** The first parameter over the standard deviation of the kernel, or of its core if it has wings; 0 if it has no size in pixels. */
    double sizePerSigma() {
        return 0;
    }

    /** Whether it is drawn by a moving point. */
    public boolean isPath() {
        return this == MOTION || this == SHAKE || this == TRAIL || this == FILE;
    }

    public boolean hasFormula() {
        return sizePerSigma() > 0 || isMicroscope();
    }

    /** Whether it is a {@link Microscope}'s, and so has depth, and a size in µm and not in pixels. */
    public boolean isMicroscope() {
        return this == WIDEFIELD || this == CONFOCAL;
    }

    /** Whether it is of use only with a telescope or a microscope. */
    public boolean isForInstruments() {
        return this == MOFFAT || this == AIRY || isMicroscope();
    }

    public static PsfKind of(Psf psf) {
        return named(psf.spec()).orElseThrow();
    }

    /** Whether the source of a {@link Psf.Measured} is a value of {@code --psf}, and not a path. */
    public static boolean isFoundBy(String source) {
        return source.matches("points|[a-z]+:[\\d.,]+")
                && named(source).filter(kind -> kind != FILE).isPresent();
    }

    /** The kind whose word stands before the colon of a spec. */
    public static Optional<PsfKind> named(String spec) {
        String first = spec.strip().split(":", 2)[0];
        return Stream.of(values())
                .filter(kind -> kind.word.equalsIgnoreCase(first))
                .findFirst();
    }

    /** In the user's words. */
    public String title() {
        return title;
    }

    public Traits traits() {
        return traits;
    }

    /** The size comes first. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** How many of the parameters must be given. The rest are given together, or not at all. */
    public int required() {
        return required;
    }

    /** Such as {@code motion:LENGTH,ANGLE}. */
    public String syntax() {
        StringBuilder syntax = new StringBuilder(word);
        for (int i = 0; i < parameters.size(); i++) {
            syntax.append(i == required ? "[" : "")
                    .append(i == 0 ? ':' : ',')
                    .append(parameters.get(i).symbol());
        }
        return syntax + (required < parameters.size() ? "]" : "");
    }

    /** The syntax of every kind, as a phrase. */
    public static String everySyntax() {
        List<String> all = Stream.of(values()).map(PsfKind::syntax).toList();
        return String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    }

    /** The value of {@code --psf} for these parameters. */
    public String spec(double... values) {
        return word
                + (values.length == 0 ? "" : ":")
                + DoubleStream.of(values).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    /** A PSF of this kind with about the standard deviation and the direction of {@code other}. */
    public Psf like(@Nullable Psf other) {
        if (isMicroscope()) {
            return other != null && of(other).isMicroscope() ? make(of(other).values(other)) : make(1.4, 520, 1.515);
        }
        double sigma = 2;
        double angle = 0;
        if (other != null && of(other).sizePerSigma() > 0) {
            PsfKind kind = of(other);
            if (kind == this) {
                return other;
            }
            double[] values = kind.values(other);
            sigma = Math.max(0.3, Math.min(this == MOFFAT ? 15 : 30, values[0] / kind.sizePerSigma()));
            for (int i = 0; i < values.length; i++) {
                angle = kind.parameters.get(i).unit() == Parameter.Unit.DEGREES ? values[i] : angle;
            }
        }
        return shaped(Numbers.round(sigma * sizePerSigma(), 2), angle);
    }

    /** With the usual values for its other parameters. */
    Psf shaped(double size, double angle) {
        double[] values = new double[required];
        for (int i = 0; i < required; i++) {
            values[i] = switch (parameters.get(i).unit()) {
                case DEGREES -> angle;
                case PIXELS -> size;
                case NONE -> USUAL_BETA;
            };
        }
        return make(values);
    }

    private static String pixels(double size) {
        return Numbers.format(size, 3) + "\u00a0px";
    }

    /** The error of an ideal disk or streak grows with its size. */
    private static double shapeError(double size) {
        return Math.max(ROUNDING_ERROR, Math.min(0.008, 2.2e-4 * size));
    }
}
