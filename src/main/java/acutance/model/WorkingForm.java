package acutance.model;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.ToneCurve;

/** Takes a picture into the form in which it is solved, and back. */
public record WorkingForm(boolean gray, Encoding encoding, ToneCurve curve) {
    public boolean isLight() {
        return encoding == Encoding.LIGHT;
    }

    public WorkingForm in(Encoding other) {
        return new WorkingForm(gray, other, curve);
    }

    /** The picture with the channels that are solved. */
    public Picture shown(Picture input) {
        return gray ? Colour.gray(input) : input;
    }

    public Picture enter(Picture input) {
        return isLight() ? curve.toLight(shown(input)) : shown(input);
    }

    /** Clips at black and white. Overwrites its argument. */
    public Picture leave(Picture solved) {
        return isLight() ? curve.toStored(solved) : solved.mapPlanes(WorkingForm::clipped);
    }

    private static float[] clipped(float[] plane) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = Math.max(0, Math.min(plane[i], 1));
        }
        return plane;
    }
}
