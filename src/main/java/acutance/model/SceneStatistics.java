package acutance.model;

/**
 * What a picture says of its scene. Shares are of stored values.
 *
 * @param detail the sharp scene's spectral amplitude at a wavelength of ten pixels
 * @param scale 1, or less for a picture that spans under half the range, such as 12-bit data in a 16-bit file
 * @param white the share that is white, lamps apart: much of a page
 * @param saturated the share that is clipped, lamps and all
 * @param channels how many are solved
 * @param leadingChannel the one that stands for the picture wherever one is enough: green, unless that is nearly empty
 */
public record SceneStatistics(
        double detail, double scale, double white, double saturated, int channels, int leadingChannel) {
    /** The detail of a typical photograph. */
    public static final double USUAL_DETAIL = 0.3;

    public static SceneStatistics usual(int channels) {
        return new SceneStatistics(USUAL_DETAIL, 1, 0, 0, channels, channels / 2);
    }

    public boolean isPage() {
        return white > 0.1;
    }

    /** Whether more is clipped than noise would clip here and there. One small lamp is enough. */
    public boolean isSaturated() {
        return saturated > 2e-5;
    }

    /** The same for the leading channel alone. */
    public SceneStatistics inGrey() {
        return new SceneStatistics(detail, scale, white, saturated, 1, 0);
    }
}
