package acutance.numeric;

/** One thread's equations for the row of unknowns that it is relaxing. */
public class RowSystem {
    /** The plane being relaxed, where the row begins in it, and the weights of the edges to the right. */
    public final float[] x;

    public final float[] rightWeights;
    public final float[] isUnknown;
    public final float omega;
    public float[] floor;
    public float ceiling = 1;
    public int start;

    /** −∇V and aᵢᵢ for each pixel, as they were before the row began to move. */
    public final float[] descent;

    public final float[] diagonal;

    /** For the phase being relaxed: Σⱼ (CᵀC)ᵢⱼ sⱼ over the row's steps so far, but for the factor below. */
    public final float[] coupling;

    public float couplingScale;

    /** V's change so far, lane by lane. */
    public final float[] objectiveChange;

    /** A wide row: the row itself begins at {@link #middle}, with room for more phases on both sides. */
    public final float[] steps;

    public final int middle;

    /** The root of each pixel's mean data weight, and a wide row of the steps times that. */
    public final float[] scales;

    public final float[] scaledSteps;

    public RowSystem(
            float[] x,
            float[] rightWeights,
            double omega,
            float[] isUnknown,
            float[] floor,
            int length,
            int lanes,
            int middle) {
        this.x = x;
        this.rightWeights = rightWeights;
        this.omega = (float) omega;
        this.isUnknown = isUnknown;
        this.floor = floor;
        this.middle = middle;
        descent = new float[length];
        diagonal = new float[length];
        scales = new float[length];
        coupling = new float[lanes];
        objectiveChange = new float[lanes];
        steps = new float[length + 2 * middle];
        scaledSteps = new float[steps.length];
    }
}
