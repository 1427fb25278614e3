package acutance.io;

import acutance.codec.Scale;
import acutance.codec.StoredPicture;
import acutance.image.Picture;

/** The least and the greatest number that some planes hold. There is none if {@code least > greatest}. */
record ValueRange(double least, double greatest) {
    static final ValueRange EMPTY = new ValueRange(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Of the pixels that are not transparent: in the file's numbers if it has a scale, and otherwise from 0 to 1. */
    static ValueRange of(StoredPicture plane) {
        Picture picture = plane.picture();
        float[] alpha = picture.alpha();
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] values = picture.plane(channel);
            for (int i = 0; i < values.length; i++) {
                if (alpha == null || alpha[i] > 0) {
                    low = Math.min(low, values[i]);
                    high = Math.max(high, values[i]);
                }
            }
        }
        Scale scale = plane.scale();
        return scale == null || low > high
                ? new ValueRange(low, high)
                : new ValueRange(
                        Math.min(scale.fromBox(low), scale.fromBox(high)),
                        Math.max(scale.fromBox(low), scale.fromBox(high)));
    }

    boolean isFlat() {
        return least >= greatest;
    }

    ValueRange with(ValueRange other) {
        return new ValueRange(Math.min(least, other.least), Math.max(greatest, other.greatest));
    }
}
