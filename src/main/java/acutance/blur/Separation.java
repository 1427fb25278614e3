package acutance.blur;

import java.util.ArrayList;
import java.util.List;

/** A term of rank one: tap (i, j) is across[i] · down[j]. */
public final class Separation {
    /** What may be left over, in all: about the rounding of a float. */
    private static final double TOLERANCE = 3e-7;

    public final double[] across;
    public final double[] down;

    private Separation(double[] across, double[] down) {
        this.across = across;
        this.down = down;
    }

    /**
     * The kernel as a sum of at most {@code most} terms, or none if it needs more. This is cross approximation with full pivoting (Bebendorf, 2000):
     * each term is the row and the column through
     * the largest tap that is left. Unlike a singular value decomposition, this can give up after a few terms, which for
     * a large kernel is the difference between a moment and minutes.
     */
    public static List<Separation> of(Kernel kernel, int most) {
        return of(kernel, most, TOLERANCE);
    }

    /** The same, with this much left over. */
    public static List<Separation> of(Kernel kernel, int most, double tolerance) {
        double[][] left = new double[kernel.height()][kernel.width()];
        for (int j = 0; j < left.length; j++) {
            for (int i = 0; i < kernel.width(); i++) {
                left[j][i] = kernel.tap(i, j);
            }
        }
        List<Separation> terms = new ArrayList<>();
        while (true) {
            int row = 0;
            int column = 0;
            double total = 0;
            for (int j = 0; j < left.length; j++) {
                for (int i = 0; i < kernel.width(); i++) {
                    total += Math.abs(left[j][i]);
                    if (Math.abs(left[j][i]) > Math.abs(left[row][column])) {
                        row = j;
                        column = i;
                    }
                }
            }
            if (total <= tolerance) {
                return terms;
            }
            if (terms.size() >= most) {
                return List.of();
            }
            terms.add(takeCross(left, row, column));
        }
    }

    private static Separation takeCross(double[][] left, int row, int column) {
        Separation term = new Separation(left[row].clone(), new double[left.length]);
        for (int j = 0; j < left.length; j++) {
            term.down[j] = left[j][column] / term.across[column];
            for (int i = 0; i < term.across.length; i++) {
                left[j][i] -= term.down[j] * term.across[i];
            }
        }
        return term;
    }
}
