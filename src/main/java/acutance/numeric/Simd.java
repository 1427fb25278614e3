package acutance.numeric;

import java.util.Optional;

/**
 * The arithmetic on runs of floats from which the fast sweep is built: all its vector code is behind this interface.
 * Every length is a multiple of {@link #UNIT}. {@link ScalarSimd} is the version to read.
 */
public abstract class Simd {
    /** The floats in the widest vector that is used. */
    public static final int UNIT = 16;

    /** A floor under aᵢᵢ, for a pixel that lights nothing in the frame and has no prior. */
    public static final float LEAST_DIAGONAL = 1e-12f;

    Simd() {}

    /** The vector version where this Java has one, and otherwise the scalar one. */
    public static Simd best() {
        return VectorSupport.SPANS;
    }

    public static Simd scalar() {
        return new ScalarSimd();
    }

    /** The least length that holds so many floats. */
    public static int roundedUp(int count) {
        return (count + UNIT - 1) / UNIT * UNIT;
    }

    /** Why {@link #best} is the scalar version; empty when it is not. */
    public static Optional<String> fallbackReason() {
        return Optional.ofNullable(VectorSupport.FALLBACK_REASON);
    }

    /** target[at + i] = Σₜ weightₜ · source[from + offsetₜ + i]. */
    public abstract void sum(float[] target, int at, float[] source, int from, Taps taps, int length);

    /** The floats in a vector. A multiple of this serves as a length too. */
    int lanes() {
        return 1;
    }

    /** For {@link LaneTaps#WIDTH} lanes i, in every phase of a length: target[at + i] += Σₜ weights[placeₜ + i] · source[from + offsetₜ + i]. */
    public abstract void addByLane(
            float[] target,
            int at,
            float[] source,
            int from,
            LaneTaps taps,
            int sum,
            float[] weights,
            int lanes,
            int length);

    /** For the same lanes from {@code lane} on, at each place p of a row: target[at + p] −= mask[maskAt + p] · weights[place + i] · source[p]. */
    public abstract void subtractByLane(
            float[] target,
            int at,
            float[] source,
            float[] mask,
            int maskAt,
            int lane,
            float[] weights,
            int place,
            int lanes,
            int length);

    /** target[i] = Σₜ weights[t][i] · (source[from + offset₂ₜ + i] + source[from + offset₂ₜ₊₁ + i]). */
    public abstract void sumByLane(float[] target, float[] source, int from, int[] offsets, float[][] weights);

    /** target[at + i] += scale · mask[i] · source[from + i]. */
    public final void addScaled(
            float[] target, int at, float[] source, int from, float scale, float[] mask, int length) {
        addScaled(target, at, source, from, scale, mask, 0, length);
    }

    public abstract void addScaled(
            float[] target, int at, float[] source, int from, float scale, float[] mask, int maskAt, int length);

    /** target[at + i] = a[from + i] + share · (b[from + i] − a[from + i]). */
    public abstract void blend(float[] target, int at, float[] a, float[] b, int from, float share, int length);

    /** Σᵢ a[aAt + i] · b[bAt + i]. */
    public abstract double dot(float[] a, int aAt, float[] b, int bAt, int length);

    /** Σᵢ weights[weightsAt + i] · (a[aAt + i] − b[bAt + i])². */
    public abstract double squaredDistance(
            float[] a, int aAt, float[] b, int bAt, float[] weights, int weightsAt, int length);

    /** target[at + i] += scale · (source[from + i] − source[from + step + i])². */
    public abstract void addSquaredDifference(
            float[] target, int at, float[] source, int from, int step, float scale, int length);

    /** target[at + i] = mask[i] · scale / source[i]^¾. */
    public abstract void inversePower(float[] target, int at, float[] source, float scale, float[] mask, int length);

    /** From {@code at} on, adds β · (value − earlier) to each value, and makes the old value the earlier one. */
    public abstract void extrapolate(float[] values, float[] earlier, int at, float beta, int length);

    /**
     * Adds one edge of the prior to each pixel from {@code at} in the row: the pull w · (neighbour − x) to its descent,
     * and w to its diagonal.
     */
    public abstract void addEdge(
            RowSystem row, int at, int length, float[] neighbours, int neighboursAt, float[] w, int wAt);

    /**
     * Relaxes the pixels of one phase, from {@code at} in the row. Their left and right neighbours lie so many places
     * further on.
     */
    public abstract void relax(RowSystem row, int at, int length, int left, int right);
}
