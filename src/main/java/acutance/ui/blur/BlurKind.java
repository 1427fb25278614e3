package acutance.ui.blur;

import acutance.blur.Psf;
import acutance.ui.controls.Numbers;
import org.jspecify.annotations.Nullable;

/** The kinds of blur, in the user's words. */
public enum BlurKind {
    AUTOMATIC("Automatic"),
    GAUSSIAN("Soft (Gaussian)"),
    DISK("Out of focus"),
    MOTION("Motion"),
    MEASURED("Measured PSF");

    private final String title;

    BlurKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public static BlurKind of(@Nullable Psf psf) {
        if (psf == null) {
            return AUTOMATIC;
        } else if (psf instanceof Psf.Gaussian) {
            return GAUSSIAN;
        } else if (psf instanceof Psf.Disk) {
            return DISK;
        }
        return psf instanceof Psf.Motion ? MOTION : MEASURED;
    }

    /** A blur of this kind that spreads about as far as {@code other}. Null for the kinds that have no formula. */
    public @Nullable Psf like(@Nullable Psf other) {
        if (of(other) == this) {
            return other;
        }
        // Matched by standard deviation: a disk's is half its radius, and a streak's is its length over √12.
        double sigma = 2;
        double angle = 0;
        if (other instanceof Psf.Gaussian gaussian) {
            sigma = gaussian.sigma();
            angle = gaussian.angle();
        } else if (other instanceof Psf.Disk disk) {
            sigma = disk.radius() / 2;
        } else if (other instanceof Psf.Motion motion) {
            sigma = motion.length() / Math.sqrt(12);
            angle = motion.angle();
        }
        sigma = Math.max(0.3, Math.min(30, sigma));
        return switch (this) {
            case GAUSSIAN -> new Psf.Gaussian(Numbers.round(sigma, 2));
            case DISK -> new Psf.Disk(Numbers.round(2 * sigma, 2));
            case MOTION -> new Psf.Motion(Numbers.round(Math.sqrt(12) * sigma, 2), angle);
            case AUTOMATIC, MEASURED -> null;
        };
    }

    /** Such as "Motion, 14 px at 30°". */
    public static String describe(Psf psf) {
        if (psf instanceof Psf.Gaussian gaussian) {
            String across = gaussian.sigma() == gaussian.sigmaAcross() ? "" : " × " + text(gaussian.sigmaAcross());
            return "Soft, σ " + text(gaussian.sigma()) + across + "\u00a0px";
        } else if (psf instanceof Psf.Disk disk) {
            return "Out of focus, " + text(disk.radius()) + "\u00a0px";
        } else if (psf instanceof Psf.Motion motion) {
            return "Motion, " + text(motion.length()) + "\u00a0px at\u00a0" + Math.round(motion.angle()) + "°";
        }
        return ((Psf.Measured) psf).source().replaceFirst(".*[/\\\\]", "");
    }

    private static String text(double value) {
        return Numbers.format(value, 3);
    }
}
