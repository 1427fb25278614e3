package acutance.codec;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the numbers that stand for "no data", such as −3.4e38 or −9999, among a picture's extremes. Few files declare them, and one
 * that is taken for a measurement leaves the others no precision.
 */
final class NoData {
    /** The most such numbers at each end. */
    private static final int MOST = 2;

    /** Beyond a float's 24 bits, the other values would all be rounded to one. No star or hot pixel is so bright. */
    private static final double SPANS_ABOVE = 1 << 24;

    /** Noise and overshoot take a measurement below the rest by a share of their span, never by a hundred spans. */
    private static final double SPANS_BELOW = 100;

    private static final double VAST = 1e30;
    private static final Set<Double> CUSTOMARY = Set.of(-999.0, -9999.0, -99999.0, -32767.0, -32768.0, -0x1p31);

    /** The least and the greatest distinct numbers. */
    private final NavigableSet<Double> extremes = new TreeSet<>();

    private double innerLow = Double.POSITIVE_INFINITY;
    private double innerHigh = Double.NEGATIVE_INFINITY;

    /**
     * The numbers that are measurements. There are none if {@code least > greatest}.
     *
     * @param marker one of the others; NaN if there is none
     */
    record Measured(double least, double greatest, double marker) {
        boolean holds(double number) {
            return number >= least && number <= greatest;
        }
    }

    void add(double number) {
        if ((number < innerLow || number > innerHigh) && extremes.add(number + 0.0) && extremes.size() > 2 * MOST + 2) {
            List<Double> sorted = List.copyOf(extremes);
            extremes.remove(sorted.get(MOST + 1));
            innerLow = sorted.get(MOST);
            innerHigh = sorted.get(MOST + 2);
        }
    }

    Measured measured() {
        List<Double> sorted = List.copyOf(extremes);
        int last = sorted.size() - 1;
        if (last < 0 || (last == 0 && isMarker(sorted.get(0)))) {
            return new Measured(
                    Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, last < 0 ? Double.NaN : sorted.get(0));
        }
        for (int below = MOST; below >= 0; below--) {
            for (int above = MOST; above >= 0; above--) {
                if (below + above == 0 || below + above > last) {
                    continue;
                }
                double least = sorted.get(below);
                double greatest = sorted.get(last - above);
                if (!(least == greatest && isMarker(least))
                        && (below == 0 || isFarBelow(sorted.get(below - 1), least, greatest))
                        && (above == 0 || isFarAbove(sorted.get(last - above + 1), least, greatest))) {
                    return new Measured(least, greatest, sorted.get(below > 0 ? 0 : last));
                }
            }
        }
        return new Measured(sorted.get(0), sorted.get(last), Double.NaN);
    }

    private static boolean isMarker(double number) {
        return Math.abs(number) >= VAST || (CUSTOMARY.contains(number) && number != Short.MIN_VALUE);
    }

    private static boolean isFarBelow(double number, double least, double greatest) {
        double span = greatest - least;
        if (span == 0) {
            return isMarker(number);
        }
        return CUSTOMARY.contains(number)
                ? least - number > span && least > number / 2
                : number < 0 && least - number > SPANS_BELOW * Math.max(span, Math.abs(least));
    }

    private static boolean isFarAbove(double number, double least, double greatest) {
        // A kernel's taps fall by many orders from one to the next, so a marker is also large in itself.
        return least == greatest
                ? number >= VAST
                : number > SPANS_ABOVE && number - greatest > SPANS_ABOVE * (greatest - least);
    }
}
