package acutance.restore;

import acutance.image.Colour;
import acutance.image.Light;
import acutance.image.Picture;

/** Takes a picture into the form in which it is solved, and back. */
record WorkingForm(boolean gray, boolean linear) {
    /** The picture with the channels that are solved. */
    Picture shown(Picture input) {
        return gray ? Colour.gray(input) : input;
    }

    Picture enter(Picture input) {
        return linear ? Light.fromStored(shown(input)) : shown(input);
    }

    /** Clips at black and white. Overwrites its argument. */
    Picture leave(Picture solved) {
        return linear ? Light.toStored(solved) : solved.mapPlanes(WorkingForm::clipped);
    }

    private static float[] clipped(float[] plane) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = Math.max(0, Math.min(plane[i], 1));
        }
        return plane;
    }
}
