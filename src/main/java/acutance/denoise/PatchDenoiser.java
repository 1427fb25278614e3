package acutance.denoise;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import java.util.stream.IntStream;

/**
 * Non-local low-rank denoising, with block matching and aggregation as in BM3D (Dabov, Foi, Katkovnik and Egiazarian, 2007):
 * each patch on a lattice is grouped with those most like it, the group is filtered as
 * one, and every pixel becomes the mean of all the estimates that cover it.
 */
public final class PatchDenoiser {
    /** Large patches find texture, and small ones follow fine detail. The largest comes first. */
    private static final int[] SIDES = {6, 4};

    /** The lattice for each. It can be wider than the patches, since a group covers 32 of them. */
    private static final int[] STEPS = {13, 6};

    /** The earlier estimate counts as so many patches. A pixel has about ten on average, but some have none, and would keep their noise. */
    private static final float EARLIER = 4;

    private final Simd simd;
    private final Workers workers;

    public PatchDenoiser(Simd simd, Workers workers) {
        this.simd = simd;
        this.workers = workers;
    }

    /** The planes of memory that a call takes, its result included. */
    public static int planes(int channels) {
        return channels + 3;
    }

    /** Whether the picture holds at least one patch. */
    public static boolean fits(Picture picture) {
        return Math.min(picture.width(), picture.height()) >= SIDES[0];
    }

    /**
     * A new picture, without the noise.
     *
     * @param noisy a picture that {@link #fits}
     * @param earlier an estimate of the result, such as that of the last round
     * @param sigma the noise's standard deviation
     * @param round changes the patches' size and shifts their lattice, so that repeated calls leave no pattern
     */
    public Picture denoise(Picture noisy, Picture earlier, double sigma, int round) {
        int width = noisy.width();
        int height = noisy.height();
        int side = SIDES[round % SIDES.length];
        int step = STEPS[round % SIDES.length];
        int turnsOfThisSide = round / SIDES.length;
        Patches patches = new Patches(width, height, side);
        float[] luma = Colour.gray(noisy).plane(0);
        workers.checkCancelled();
        float[] energies = new float[luma.length];
        for (int i = 0; i < luma.length; i++) {
            energies[i] = luma[i] * luma[i];
        }
        patches.sumOverPatches(energies, 1, workers);

        float[][] sums = new float[noisy.channels()][luma.length];
        float[] counts = new float[luma.length];
        int[] columns = lattice(width, turnsOfThisSide * (step / 2 + 1) % step, side, step);
        int[] rows = lattice(height, turnsOfThisSide * (step / 5) % step, side, step);
        // Every other band at a time: those write to different pixels, so the sums do not depend on the threads.
        int rowsInBand = Matcher.WINDOW / step + 2;
        int bands = (rows.length + rowsInBand - 1) / rowsInBand;
        for (int turn = 0; turn < 2; turn++) {
            int firstBand = turn;
            workers.forEachWith((bands + 1 - turn) / 2, () -> {
                Matcher matcher = new Matcher(patches, luma, energies, simd);
                GroupFilter filter = new GroupFilter(patches, noisy.channels(), SmallMatrices.best());
                int[] members = new int[GroupFilter.MEMBERS];
                return index -> {
                    int first = (firstBand + 2 * index) * rowsInBand;
                    for (int row = first; row < Math.min(rows.length, first + rowsInBand); row++) {
                        workers.checkCancelled();
                        for (int x : columns) {
                            matcher.match(x, rows[row], members);
                            filter.apply(noisy, members, sigma, sums, counts);
                        }
                    }
                };
            });
        }
        patches.sumOverPatches(counts, -1, workers);
        for (int c = 0; c < sums.length; c++) {
            workers.checkCancelled();
            float[] plane = sums[c];
            float[] before = earlier.plane(c);
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (plane[i] + EARLIER * before[i]) / (counts[i] + EARLIER);
            }
        }
        return new Picture(width, height, sums);
    }

    /** Every step-th place for a patch, and the first and the last. */
    private static int[] lattice(int size, int shift, int side, int step) {
        int last = size - side;
        return IntStream.rangeClosed(0, last)
                .filter(at -> at % step == shift || at == 0 || at == last)
                .toArray();
    }
}
