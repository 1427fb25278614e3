package acutance.model;

import org.jspecify.annotations.Nullable;

/**
 * The noise, on the picture's 0..1 scale.
 *
 * @param sigma the standard deviation that the prior is weighed for. It includes the blur's own error, which acts as noise does
 * @param poisson how it grows with the signal; null where it is even
 */
public record NoiseModel(double sigma, @Nullable Poisson poisson) {
    public NoiseModel withSigma(double other) {
        return new NoiseModel(other, poisson);
    }

    public boolean isStarField() {
        return poisson != null && poisson.sky;
    }

    /** Whether it is Poisson noise in a scene of more than points, as in fluorescence. */
    public boolean hasFewPhotons() {
        return poisson != null && !poisson.sky;
    }

    /**
     * Poisson-Gaussian noise: its variance at a value m is dark + gain·m, and never
     * under the least.
     *
     * @param usual the standard deviation at which a datum has the weight 1
     * @param full the value at which the sensor was full, which may be far below white
     * @param sky whether the scene is points on a smooth sky
     */
    public record Poisson(double dark, double gain, double least, double usual, double full, boolean sky) {
        /** Sets each root of a weight, for the light that the model puts there. The datum's own would favour those that fell low. */
        public void roots(float[] model, float[] into) {
            float a = (float) (dark / (usual * usual));
            float b = (float) (gain / (usual * usual));
            float floor = (float) (least / (usual * usual));
            for (int i = 0; i < into.length; i++) {
                into[i] = 1 / (float) Math.sqrt(Math.max(floor, a + b * model[i]));
            }
        }
    }
}
