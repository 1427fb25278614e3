package acutance.job;

import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.settings.SettingsFile;

/** Makes a restored picture ready to be written. */
public final class Results {
    private Results() {}

    /** Stored as its input was, with the settings on record and as they ask. */
    public static PictureFile of(PictureFile input, Picture restored, RestoreSettings settings) {
        return unrecorded(input, restored, settings).withSettings(SettingsFile.text(settings));
    }

    /** For a picture that the settings would not make again. */
    public static PictureFile unrecorded(PictureFile input, Picture restored, RestoreSettings settings) {
        return input.withPicture(restored).exporting(settings.get(Option.METADATA), settings.get(Option.QUALITY));
    }
}
