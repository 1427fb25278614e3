package acutance.ui.viewer;

/**
 * Along one axis, how much of each view pixel each sample of the picture covers. Weighting by area averages a picture
 * that is shrunk, and keeps the pixels of a magnified one square and crisp.
 */
final class Coverage {
    private final int viewStart;
    private final int[] first;
    private final float[][] weights;

    /**
     * @param start the view coordinate at which the first sample begins
     * @param end the one at which the picture ends
     * @param size the view pixels to a sample
     * @param samples how many the picture has
     * @param viewLength how many pixels the view has
     */
    Coverage(double start, double end, double size, int samples, int viewLength) {
        viewStart = (int) Math.max(0, Math.round(start));
        long viewEnd = Math.min(viewLength, Math.max(Math.round(end), Math.round(start) + 1));
        first = new int[(int) Math.max(0, viewEnd - viewStart)];
        weights = new float[first.length][];
        for (int i = 0; i < first.length; i++) {
            double from = Math.min(samples - 1e-6, Math.max(0, (viewStart + i - start) / size));
            double to = Math.max(from + 1e-7, Math.min(samples, (viewStart + i + 1 - start) / size));
            first[i] = (int) from;
            weights[i] = new float[(int) Math.ceil(to) - first[i]];
            for (int k = 0; k < weights[i].length; k++) {
                int sample = first[i] + k;
                weights[i][k] = (float) ((Math.min(to, sample + 1) - Math.max(from, sample)) / (to - from));
            }
        }
    }

    /** The first view pixel that shows the picture. */
    int viewStart() {
        return viewStart;
    }

    /** How many view pixels show it. They are counted from 0 in the other methods. */
    int length() {
        return first.length;
    }

    int first(int pixel) {
        return first[pixel];
    }

    /** One past the last sample under this pixel. */
    int end(int pixel) {
        return first[pixel] + weights[pixel].length;
    }

    float[] weights(int pixel) {
        return weights[pixel];
    }
}
