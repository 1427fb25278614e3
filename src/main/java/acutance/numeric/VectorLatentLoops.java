package acutance.numeric;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarLatentLoops} on the Vector API, with the same rounding. Loaded by name, since its module may be absent. */
final class VectorLatentLoops implements LatentLoops {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > Simd.UNIT
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(SPECIES, array, at);
    }

    @Override
    public void addScaled(float[] target, int at, float[] source, int from, float scale, int length) {
        if (length < LANES) {
            for (int i = 0; i < length; i++) {
                target[at + i] += scale * source[from + i];
            }
            return;
        }
        // The last vector overlaps the one before, so it is read first and written last.
        int last = length - LANES;
        FloatVector end = load(source, from + last).mul(scale).add(load(target, at + last));
        for (int i = 0; i < last; i += LANES) {
            load(source, from + i).mul(scale).add(load(target, at + i)).intoArray(target, at + i);
        }
        end.intoArray(target, at + last);
    }

    @Override
    public void keepEdges(
            float[] row, float[] plane, int below, float least, float softness, float[] across, float[] down) {
        for (int i = 0; i < down.length; i += LANES) {
            FloatVector right = load(row, i + 1).sub(load(row, i));
            FloatVector lower = load(plane, below + i).sub(load(row, i));
            FloatVector square = right.mul(right).add(lower.mul(lower));
            FloatVector factor = FloatVector.broadcast(SPECIES, -softness * least)
                    .div(square)
                    .add(1f)
                    .blend(0f, square.lt(least));
            right.mul(factor).intoArray(across, i + 1);
            lower.mul(factor).intoArray(down, i);
        }
    }

    @Override
    public void transposedGradient(float[] across, float[] down, float[] above, float[] target, int at) {
        for (int i = 0; i < down.length; i += LANES) {
            load(across, i)
                    .sub(load(across, i + 1))
                    .add(load(above, i))
                    .sub(load(down, i))
                    .intoArray(target, at + i);
        }
    }

    @Override
    public void deconvolve(Spectrum v, Spectrum kernel, Spectrum data, float[] gradientGain, float beta, int strip) {
        float[] real = v.real[strip];
        float[] imaginary = v.imaginary[strip];
        for (int i = 0; i < gradientGain.length; i += LANES) {
            FloatVector kRe = load(kernel.real[strip], i);
            FloatVector kIm = load(kernel.imaginary[strip], i);
            FloatVector yRe = load(data.real[strip], i);
            FloatVector yIm = load(data.imaginary[strip], i);
            FloatVector gain = FloatVector.broadcast(SPECIES, 1f)
                    .div(kRe.mul(kRe)
                            .add(kIm.mul(kIm))
                            .add(load(gradientGain, i).mul(beta)));
            kRe.mul(yRe)
                    .add(kIm.mul(yIm))
                    .add(load(real, i).mul(beta))
                    .mul(gain)
                    .intoArray(real, i);
            kRe.mul(yIm)
                    .sub(kIm.mul(yRe))
                    .add(load(imaginary, i).mul(beta))
                    .mul(gain)
                    .intoArray(imaginary, i);
        }
    }

    @Override
    public void addProduct(Spectrum sum, Spectrum a, float sign, Spectrum b, int strip) {
        float[] real = sum.real[strip];
        float[] imaginary = sum.imaginary[strip];
        for (int i = 0; i < real.length; i += LANES) {
            FloatVector aRe = load(a.real[strip], i);
            FloatVector aIm = load(a.imaginary[strip], i).mul(sign);
            FloatVector bRe = load(b.real[strip], i);
            FloatVector bIm = load(b.imaginary[strip], i);
            aRe.mul(bRe).sub(aIm.mul(bIm)).add(load(real, i)).intoArray(real, i);
            aRe.mul(bIm).add(aIm.mul(bRe)).add(load(imaginary, i)).intoArray(imaginary, i);
        }
    }
}
