package acutance.model;

/**
 * Noise that grows with the signal, as that of counted light does: its variance at a value m is dark + gain·m, and never
 * under the least. All are on the picture's 0..1 scale.
 *
 * @param usual the standard deviation at which a datum has the weight 1
 * @param full the value at which the sensor was full, which may be far below white
 * @param sky whether the scene is points on a smooth sky
 */
public record PoissonNoise(double dark, double gain, double least, double usual, double full, boolean sky) {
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
