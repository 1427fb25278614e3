package acutance.job;

import acutance.blur.Psf;
import acutance.image.Metadata;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.settings.SettingsFile;
import acutance.settings.ValueText;
import java.util.Objects;

/** Makes a restored picture ready to be written. */
public final class Results {
    private Results() {}

    /** Stored as its input was, with the settings on record and as they ask. */
    public static PictureFile of(PictureFile input, Picture restored, RestoreSettings settings, Plan plan) {
        return unrecorded(input, restored, settings)
                .withSettings(SettingsFile.text(settings))
                .withHistory(history(settings, plan, plan.psf()));
    }

    /** For a picture that the settings would not make again. */
    public static PictureFile unrecorded(PictureFile input, Picture restored, RestoreSettings settings) {
        return input.withPicture(restored).exporting(settings.get(Option.METADATA), settings.get(Option.QUALITY));
    }

    /** Whether a file that is left unchanged may be copied byte for byte: nothing in it has to be left out. */
    static boolean isCopyEnough(PictureFile input, RestoreSettings settings) {
        return !settings.gray() && (settings.get(Option.METADATA) == Metadata.ALL || !input.hasPhotoData());
    }

    /** It names the blur that was used, however that was asked for. A PSF file's folders could name its owner. */
    static String history(RestoreSettings settings, Plan plan, Psf used) {
        if (plan.sweeps() == 0 || Objects.equals(settings.sweeps(), 0) || settings.get(Option.AMOUNT) == 0) {
            return "Written by Acutance, with no blur removed";
        }
        return "Deblurred by Acutance: psf = " + used.spec().replaceFirst("(?s)^file:.*[/\\\\]", "file:")
                + (plan.field().isPresent() ? ", varying over the frame" : "") + (plan.isVolume() ? ", in 3-D" : "")
                + ", prior = " + ValueText.word(plan.prior())
                + ", strength = " + settings.strength();
    }
}
