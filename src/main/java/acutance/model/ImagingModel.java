package acutance.model;

import acutance.blur.BlurField;
import acutance.image.Compression;
import acutance.image.Region;

/**
 * How a picture came about: d = Cx + noise, clipped at white, compressed and overlaid. It holds no pixels.
 *
 * @param weighted false for the paper's problem, in which every datum counts alike and 0 ≤ x ≤ 1
 */
public record ImagingModel(
        Blur blur,
        WorkingForm form,
        NoiseModel noise,
        SceneStatistics scene,
        Compression compression,
        Overlays overlays,
        boolean weighted) {
    /**
     * In light x may rise to this many times white, and is clipped only when it is shown. A glint that the blur spread out was
     * often brighter than white, and held to white it would come back as a row of dark echoes.
     */
    private static final double BRIGHTEST_LIGHT = 100;

    /** The same in stored values, but for a page, whose white is taken to be white and no more. */
    private static final double BRIGHTEST_STORED = 4;

    /** Photon counts have no ceiling to speak of. */
    private static final double BRIGHTEST_COUNT = 1e6;

    public Region frame() {
        return overlays.bounds();
    }

    public long pixels() {
        return (long) frame().width() * frame().height();
    }

    public int channels() {
        return scene.channels();
    }

    public boolean isPoisson() {
        return noise.poisson() != null;
    }

    public Bounds bounds() {
        if (!weighted) {
            return Bounds.UNIT;
        }
        return isPoisson()
                ? new Bounds(BRIGHTEST_COUNT, noise.isStarField())
                : Bounds.upTo(form.isLight() ? BRIGHTEST_LIGHT : scene.isPage() ? 1 : BRIGHTEST_STORED);
    }

    public ImagingModel withBlur(Blur other) {
        return new ImagingModel(other, form, noise, scene, compression, overlays, weighted);
    }

    public ImagingModel in(Encoding encoding) {
        return new ImagingModel(blur, form.in(encoding), noise, scene, compression, overlays, weighted);
    }

    public ImagingModel withSigma(double sigma) {
        return new ImagingModel(blur, form, noise.withSigma(sigma), scene, compression, overlays, weighted);
    }

    public ImagingModel withOverlays(Overlays others) {
        return new ImagingModel(blur, form, noise, scene, compression, others, weighted);
    }

    /** The paper's problem with the same blur. */
    public ImagingModel unweighted() {
        return new ImagingModel(
                blur, form, new NoiseModel(noise.sigma(), null), scene, compression, Overlays.none(frame()), false);
    }

    /** For a channel that has a kernel of its own, taken as a grey picture. */
    public ImagingModel ofChannel(int channel) {
        return new ImagingModel(blur.ofChannel(channel), form, noise, scene.inGrey(), compression, overlays, weighted);
    }

    /** For the leading channel of a part of the picture, taken as a picture of its own. */
    public ImagingModel ofGreyPart(Region part) {
        BlurField field = blur.field();
        Overlays cropped = overlays.cropped(part);
        Blur local = field == null ? blur : Blur.of(blur.psf(), field.within(part, frame()), cropped.bounds());
        return new ImagingModel(local, form, noise, scene.inGrey(), compression, cropped, weighted);
    }
}
