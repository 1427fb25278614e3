package acutance.numeric;

import static acutance.numeric.FftLines.COUNT;

/**
 * The third axis of a volume's transform, for one thread. It holds the lines that run through the spectra of all the planes, at one
 * frequency across and those that one strip has downwards.
 */
public final class DepthLines {
    public final float[] real;
    public final float[] imaginary;
    private final FftLines.Transform transform;

    /** For a depth that {@link Fft#evenSizeFor} gives. */
    public DepthLines(int depth) {
        real = new float[depth * COUNT];
        imaginary = new float[depth * COUNT];
        transform = FftLines.best().of(depth);
    }

    public void load(Spectrum[] planes, int strip, int across) {
        for (int z = 0; z < planes.length; z++) {
            System.arraycopy(planes[z].real[strip], across * COUNT, real, z * COUNT, COUNT);
            System.arraycopy(planes[z].imaginary[strip], across * COUNT, imaginary, z * COUNT, COUNT);
        }
    }

    public void store(Spectrum[] planes, int strip, int across) {
        for (int z = 0; z < planes.length; z++) {
            System.arraycopy(real, z * COUNT, planes[z].real[strip], across * COUNT, COUNT);
            System.arraycopy(imaginary, z * COUNT, planes[z].imaginary[strip], across * COUNT, COUNT);
        }
    }

    /** Loads the lines, and transforms them. */
    public void forward(Spectrum[] planes, int strip, int across) {
        load(planes, strip, across);
        transform.apply(real, imaginary);
    }

    /** Transforms them back, without dividing by the depth, and stores them. */
    public void inverse(Spectrum[] planes, int strip, int across) {
        transform.apply(imaginary, real);
        store(planes, strip, across);
    }
}
