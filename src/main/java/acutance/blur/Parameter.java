package acutance.blur;

/**
 * One number in the description of a PSF.
 *
 * @param id one word, which names its control
 * @param symbol its name in the syntax of {@code --psf}
 * @param title its name in the window
 * @param usualLeast the low end of the values that people mostly need
 * @param usualMost the high end
 * @param most the greatest that keeps the kernel within {@link Kernel#MAX_SIZE}
 */
public record Parameter(
        String id,
        String symbol,
        String title,
        Unit unit,
        double usualLeast,
        double usualMost,
        double most,
        String help) {
    /** The least size of any PSF, in pixels. */
    public static final double LEAST_SIZE = 0.01;

    static final Parameter APERTURE = new Parameter(
            "na", "NA", "NA", Unit.NONE, 0.01, 1.7, 2, "The numerical aperture, as engraved on the objective");

    static final Parameter WAVELENGTH = new Parameter(
            "emission",
            "WAVELENGTH",
            "Wavelength",
            Unit.NONE,
            100,
            800,
            3000,
            "That of the light which the specimen gives off, in nm. GFP has 510");

    static final Parameter INDEX = new Parameter(
            "index",
            "INDEX",
            "Index",
            Unit.NONE,
            1,
            1.6,
            2,
            "The refractive index of the immersion medium: air has 1, water 1.33 and oil 1.515");

    /** What a parameter measures. */
    public enum Unit {
        PIXELS,
        DEGREES,
        NONE
    }

    static Parameter size(
            String id, String symbol, String title, double usualLeast, double usualMost, double most, String help) {
        return new Parameter(id, symbol, title, Unit.PIXELS, usualLeast, usualMost, most, help);
    }

    static Parameter angle(String id) {
        return new Parameter(
                id,
                "ANGLE",
                "Angle",
                Unit.DEGREES,
                0,
                180,
                360,
                "The direction of the blur, anticlockwise from horizontal");
    }
}
