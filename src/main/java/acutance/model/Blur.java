package acutance.model;

import acutance.blur.BlurField;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.PartialBlur;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Region;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The operator C, drawn for one frame.
 *
 * @param psf where the blur varies, the one that names its kind
 * @param field null, like {@code kernels}, for a uniform blur
 * @param kernel where the blur varies, a typical one in a box that holds them all. In a star field, only the part that is taken out
 * @param colours each channel's own kernel; empty if all have the same
 */
public record Blur(
        Psf psf,
        @Nullable BlurField field,
        @Nullable KernelGrid kernels,
        Kernel kernel,
        List<Kernel> colours,
        Boundary boundary) {
    public static Blur of(Psf psf, @Nullable BlurField field, Region frame) {
        KernelGrid kernels = field == null ? null : KernelGrid.of(field, frame);
        return kernels == null
                ? new Blur(psf, null, null, psf.kernel(), List.of(), psf.usualBoundary())
                : new Blur(psf, field, kernels, kernels.typical(), List.of(), Boundary.OPEN);
    }

    /** By 180°. A blur with a formula is the same either way round. */
    public Blur turned(Region frame) {
        return of(
                psf instanceof Psf.Measured taps
                        ? new Psf.Measured(taps.kernel().turned(), taps.source())
                        : psf,
                field == null ? null : field.turned(),
                frame);
    }

    public Blur withBoundary(Boundary other) {
        return new Blur(psf, field, kernels, kernel, colours, field == null ? other : boundary);
    }

    public Blur withColours(List<Kernel> own) {
        return new Blur(psf, field, kernels, kernel, own, boundary);
    }

    Blur ofChannel(int channel) {
        return new Blur(psf, field, kernels, colours.get(channel), List.of(), boundary);
    }

    /** Less a round Gaussian of this FWHM, which points then keep. */
    public Blur leaving(double width) {
        UnaryOperator<Kernel> part = whole -> PartialBlur.leaving(width, whole);
        return new Blur(
                psf,
                field,
                kernels == null ? null : kernels.mapped(part),
                part.apply(kernel),
                colours.stream().map(part).toList(),
                boundary);
    }

    public PsfKind kind() {
        return PsfKind.of(psf);
    }

    /** Whether its taps were measured, and so are only roughly right. It makes no difference whether they were found or loaded. */
    public boolean isMeasured() {
        return !kind().hasFormula() || kind() == PsfKind.LENS;
    }
}
