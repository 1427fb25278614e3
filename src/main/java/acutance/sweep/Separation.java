package acutance.sweep;

import acutance.blur.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A term of rank one: tap (i, j) is across[i] · down[j]. */
final class Separation {
    /** What may be left over, relative to the kernel: about the rounding of a float. */
    private static final double TOLERANCE = 3e-7;

    final double[] across;
    final double[] down;

    private Separation(int width, int height) {
        across = new double[width];
        down = new double[height];
    }

    /** The kernel as one term, if it is one. It sums to 1, so the factors can only be its column and row sums. */
    static Optional<Separation> exact(Kernel kernel) {
        Separation term = new Separation(kernel.width(), kernel.height());
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < kernel.width(); i++) {
                term.across[i] += kernel.tap(i, j);
                term.down[j] += kernel.tap(i, j);
            }
        }
        double misfit = 0;
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < kernel.width(); i++) {
                misfit += Math.abs(term.across[i] * term.down[j] - kernel.tap(i, j));
            }
        }
        return misfit <= TOLERANCE ? Optional.of(term) : Optional.empty();
    }

    /** The kernel as a sum of as few terms as the tolerance allows. */
    static List<Separation> decompose(Kernel kernel) {
        return Singular.terms(kernel);
    }

    /** Apart, so that EJML is loaded only for the kernels that need it. */
    private static final class Singular {
        static List<Separation> terms(Kernel kernel) {
            DMatrixRMaj matrix = new DMatrixRMaj(kernel.height(), kernel.width());
            Arrays.setAll(matrix.data, i -> kernel.tap(i % kernel.width(), i / kernel.width()));
            var svd = DecompositionFactory_DDRM.svd(kernel.height(), kernel.width(), true, true, true);
            if (!svd.decompose(matrix)) {
                throw new IllegalArgumentException("the PSF could not be decomposed; check its values");
            }
            DMatrixRMaj left = svd.getU(null, false);
            DMatrixRMaj right = svd.getV(null, false);
            double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
            double largest = Arrays.stream(values).max().orElseThrow();
            List<Separation> terms = new ArrayList<>();
            for (int k = 0; k < values.length; k++) {
                int index = k;
                if (values[k] > TOLERANCE * largest) {
                    Separation term = new Separation(kernel.width(), kernel.height());
                    Arrays.setAll(term.across, i -> right.get(i, index) * values[index]);
                    Arrays.setAll(term.down, j -> left.get(j, index));
                    terms.add(term);
                }
            }
            return terms;
        }
    }
}
