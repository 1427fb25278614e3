package acutance.restore;

import acutance.image.Picture;

/** Keeps the arbitrary colour under transparent pixels from bleeding into the picture. */
final class Transparency {
    private Transparency() {}

    /** The picture with each fully transparent pixel given the colour of the visible ones around it. */
    static Picture fill(Picture picture) {
        float[] alpha = picture.alpha();
        if (alpha == null) {
            return picture;
        }
        return picture.mapPlanes(plane -> fill(plane.clone(), alpha, picture.width(), picture.height()));
    }

    /** Fills the pixels of weight 0 in place, by pull-push (Gortler et al., 1996): from a half-size picture of the others, itself filled. */
    static float[] fill(float[] values, float[] weights, int width, int height) {
        if (values.length == 1 || !hasHole(weights)) {
            return values;
        }
        int halfWidth = (width + 1) / 2;
        int halfHeight = (height + 1) / 2;
        float[] means = new float[halfWidth * halfHeight];
        float[] totals = new float[means.length];
        for (int i = 0; i < values.length; i++) {
            int half = i / width / 2 * halfWidth + i % width / 2;
            means[half] += weights[i] * values[i];
            totals[half] += weights[i];
        }
        for (int i = 0; i < means.length; i++) {
            means[i] = totals[i] > 0 ? means[i] / totals[i] : 0;
        }
        fill(means, totals, halfWidth, halfHeight);
        for (int i = 0; i < values.length; i++) {
            if (weights[i] == 0) {
                int x = i % width;
                int y = i / width;
                // Bilinear: three parts of the pixel's own cell to one of the nearest other, each way.
                int otherX = Math.max(0, Math.min(halfWidth - 1, x / 2 + 2 * (x % 2) - 1));
                int otherRow = Math.max(0, Math.min(halfHeight - 1, y / 2 + 2 * (y % 2) - 1)) * halfWidth;
                int row = y / 2 * halfWidth;
                values[i] = (9 * means[row + x / 2]
                                + 3 * means[row + otherX]
                                + 3 * means[otherRow + x / 2]
                                + means[otherRow + otherX])
                        / 16;
            }
        }
        return values;
    }

    private static boolean hasHole(float[] weights) {
        for (float weight : weights) {
            if (weight == 0) {
                return true;
            }
        }
        return false;
    }
}
