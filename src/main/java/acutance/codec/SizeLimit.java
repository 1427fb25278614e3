package acutance.codec;

import acutance.blur.Kernel;
import acutance.text.FileProblem;
import java.nio.file.Path;

/** The largest picture that will be read. It is checked from the header, before anything is allocated. */
public record SizeLimit(long pixels, int side, String wording) {
    public static final SizeLimit PICTURE =
            new SizeLimit(250_000_000, 1_000_000, "250 megapixels and 1,000,000 a side");
    public static final SizeLimit PSF =
            new SizeLimit(Long.MAX_VALUE, Kernel.MAX_SIZE, Kernel.MAX_SIZE + " across for a PSF");

    public static final SizeLimit NONE = new SizeLimit(Long.MAX_VALUE, Integer.MAX_VALUE, "Java's arrays");

    public void check(Path file, long width, long height) throws FileProblem {
        if (width < 1 || height < 1) {
            throw Damage.damaged(file, "its header gives no size");
        }
        if (width > side || height > side || width * height > pixels) {
            throw new FileProblem(
                    file, width + " x " + height + " pixels is over the limit of " + wording + "; crop it first");
        }
    }
}
