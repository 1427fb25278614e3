package acutance.identify;

import acutance.network.Convolution;
import acutance.network.FeatureMap;
import acutance.network.Layers;
import java.util.List;

/**
 * Predicts what a candidate would do to the picture, from its {@link Clues}. It is a small perceptron, which src/train/ranker.py fits on
 * simulated cases.
 */
final class Ranker {
    /** A wreck costs as many decibels as this, on top of what it loses. */
    private static final double WRECK = 5;

    /** Nobody keeps a shaken picture as it is, so there is less to lose. */
    private static final double WRECK_IF_SHAKEN = 2;

    private static final List<Convolution> LAYERS = Layers.shipped(Ranker.class, "ranker.weights");

    /**
     * @param gain the PSNR that is expected, less the input's
     * @param risk the chance that the picture gets worse
     */
    record Rating(double gain, double risk) {
        /** Leaving the picture alone is worth 0. */
        double worth() {
            return worth(0);
        }

        /** Of a path, in a picture that is shaken with this chance. */
        double worth(double shaken) {
            return gain - (WRECK + shaken * (WRECK_IF_SHAKEN - WRECK)) * risk;
        }

        boolean isTrusted() {
            return worth() > 0;
        }
    }

    private Ranker() {}

    static Rating rate(double[] clues) {
        FeatureMap map = new FeatureMap(1, 1, clues.length, (y, row) -> {
            for (int i = 0; i < clues.length; i++) {
                row[clues.length + i] = (float) clues[i];
            }
        });
        for (Convolution hidden : LAYERS.subList(0, LAYERS.size() - 1)) {
            map = map.rectified(hidden);
        }
        map = map.convolved(LAYERS.get(LAYERS.size() - 1));
        float[] outputs = map.row(0);
        return new Rating(outputs[map.channels()], 1 / (1 + Math.exp(-outputs[map.channels() + 1])));
    }
}
