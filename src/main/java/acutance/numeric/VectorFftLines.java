package acutance.numeric;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Stockham's self-sorting FFT (Van Loan, "Computational frameworks for the fast Fourier transform", 1992) on the Vector
 * API. Loaded by name, since its module may be absent.
 *
 * <p>A pass of radix r splits each transform of length n into r of length n / r. It reads r runs of floats that lie a
 * fixed gap apart, combines them, and writes r neighbouring runs into the other pair of arrays. Runs grow r times longer
 * with each pass.
 */
final class VectorFftLines extends FftLines {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > COUNT ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final float SIN_THIRD = (float) Math.sin(2 * Math.PI / 3);

    @Override
    Transform of(int length) {
        float[] turns = new float[2 * length];
        for (int i = 0; i < length; i++) {
            turns[2 * i] = (float) Math.cos(2 * Math.PI * i / length);
            turns[2 * i + 1] = (float) -Math.sin(2 * Math.PI * i / length);
        }
        float[] spareReal = new float[length * COUNT];
        float[] spareImaginary = new float[length * COUNT];
        return (real, imaginary) -> {
            float[] re = real;
            float[] im = imaginary;
            for (int left = length, run = COUNT; left > 1; ) {
                int radix = left % 4 == 0 ? 4 : left % 3 == 0 ? 3 : 2;
                // The last pass writes only where it has just read, so it may work in place.
                boolean aside = re == real && left > radix;
                float[] toRe = aside ? spareReal : real;
                float[] toIm = aside ? spareImaginary : imaginary;
                int gap = length * COUNT / radix;
                switch (radix) {
                    case 4 -> fours(re, im, toRe, toIm, gap, run, turns);
                    case 3 -> threes(re, im, toRe, toIm, gap, run, turns);
                    default -> twos(re, im, toRe, toIm, gap, run);
                }
                re = toRe;
                im = toIm;
                left /= radix;
                run *= radix;
            }
        };
    }

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(SPECIES, array, at);
    }

    /** Only ever the last pass, whose twiddle factors are all 1. */
    private static void twos(float[] re, float[] im, float[] toRe, float[] toIm, int gap, int run) {
        for (int at = 0; at < run; at += LANES) {
            FloatVector aRe = load(re, at);
            FloatVector aIm = load(im, at);
            FloatVector bRe = load(re, at + gap);
            FloatVector bIm = load(im, at + gap);
            aRe.add(bRe).intoArray(toRe, at);
            aIm.add(bIm).intoArray(toIm, at);
            aRe.sub(bRe).intoArray(toRe, at + run);
            aIm.sub(bIm).intoArray(toIm, at + run);
        }
    }

    private static void threes(float[] re, float[] im, float[] toRe, float[] toIm, int gap, int run, float[] turns) {
        for (int first = 0; first < gap; first += run) {
            threes(re, im, toRe, toIm, first, gap, run, turns);
        }
    }

    private static void threes(
            float[] re, float[] im, float[] toRe, float[] toIm, int first, int gap, int run, float[] turns) {
        int turn = 2 * first / COUNT;
        for (int at = first; at < first + run; at += LANES) {
            int to = at + 2 * first;
            FloatVector sumRe = load(re, at + gap).add(load(re, at + 2 * gap));
            FloatVector sumIm = load(im, at + gap).add(load(im, at + 2 * gap));
            FloatVector sideRe = load(im, at + gap).sub(load(im, at + 2 * gap)).mul(SIN_THIRD);
            FloatVector sideIm = load(re, at + 2 * gap).sub(load(re, at + gap)).mul(SIN_THIRD);
            FloatVector midRe = load(re, at).sub(sumRe.mul(0.5f));
            FloatVector midIm = load(im, at).sub(sumIm.mul(0.5f));
            load(re, at).add(sumRe).intoArray(toRe, to);
            load(im, at).add(sumIm).intoArray(toIm, to);
            storeTurned(midRe.add(sideRe), midIm.add(sideIm), turns, turn, toRe, toIm, to + run);
            storeTurned(midRe.sub(sideRe), midIm.sub(sideIm), turns, 2 * turn, toRe, toIm, to + 2 * run);
        }
    }

    private static void fours(float[] re, float[] im, float[] toRe, float[] toIm, int gap, int run, float[] turns) {
        for (int first = 0; first < gap; first += run) {
            fours(re, im, toRe, toIm, first, gap, run, turns);
        }
    }

    private static void fours(
            float[] re, float[] im, float[] toRe, float[] toIm, int first, int gap, int run, float[] turns) {
        int turn = 2 * first / COUNT;
        for (int at = first; at < first + run; at += LANES) {
            int to = at + 3 * first;
            FloatVector aRe = load(re, at);
            FloatVector aIm = load(im, at);
            FloatVector bRe = load(re, at + gap);
            FloatVector bIm = load(im, at + gap);
            FloatVector cRe = load(re, at + 2 * gap);
            FloatVector cIm = load(im, at + 2 * gap);
            FloatVector dRe = load(re, at + 3 * gap);
            FloatVector dIm = load(im, at + 3 * gap);
            FloatVector evenRe = aRe.add(cRe);
            FloatVector evenIm = aIm.add(cIm);
            FloatVector oddRe = bRe.add(dRe);
            FloatVector oddIm = bIm.add(dIm);
            FloatVector midRe = aRe.sub(cRe);
            FloatVector midIm = aIm.sub(cIm);
            FloatVector sideRe = bIm.sub(dIm);
            FloatVector sideIm = dRe.sub(bRe);
            evenRe.add(oddRe).intoArray(toRe, to);
            evenIm.add(oddIm).intoArray(toIm, to);
            storeTurned(midRe.add(sideRe), midIm.add(sideIm), turns, turn, toRe, toIm, to + run);
            storeTurned(evenRe.sub(oddRe), evenIm.sub(oddIm), turns, 2 * turn, toRe, toIm, to + 2 * run);
            storeTurned(midRe.sub(sideRe), midIm.sub(sideIm), turns, 3 * turn, toRe, toIm, to + 3 * run);
        }
    }

    private static void storeTurned(
            FloatVector re, FloatVector im, float[] turns, int turn, float[] toRe, float[] toIm, int to) {
        FloatVector cos = FloatVector.broadcast(SPECIES, turns[turn]);
        FloatVector sin = FloatVector.broadcast(SPECIES, turns[turn + 1]);
        re.mul(cos).sub(im.mul(sin)).intoArray(toRe, to);
        re.mul(sin).add(im.mul(cos)).intoArray(toIm, to);
    }
}
