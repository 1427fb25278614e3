package acutance.codec;

/** An ICC profile for the colours of Adobe RGB (1998). Cameras name that space without including one. */
final class AdobeRgb {
    private AdobeRgb() {}

    static byte[] profile() {
        return new IccProfile("Compatible with Adobe RGB (1998)", new double[] {0.95045, 1, 1.08905}, new double[] {
                    0.60974, 0.31111, 0.01947, 0.20528, 0.62567, 0.06087, 0.14919, 0.06322, 0.74457
                })
                .withGamma(563 / 256.0)
                .bytes();
    }
}
