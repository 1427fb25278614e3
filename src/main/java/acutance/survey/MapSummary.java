package acutance.survey;

import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.survey.BlurMap.Cell;
import acutance.survey.BlurMap.Look;
import java.util.List;
import java.util.stream.Stream;

/** What some cells of a {@link BlurMap} say together. Each counts by its certainty, so a blank sky has no say. */
public final class MapSummary {
    /** The histogram of the cells' sizes has so many bins for each class. */
    private static final int FINE = 8;

    /** A sharp subject takes at least this share of the picture, and has at most this spread. A good lens leaves 0.3 to 0.5. */
    private static final double SUBJECT_SHARE = 0.1;

    private static final double SHARP_SPREAD = 0.55;

    private static final double PLAUSIBLE = 0.12;

    /** A blur may vary if the widest tenth of it is so many times the narrowest. */
    private static final double UNEVEN = 1.4;

    private final double[] sizes = new double[FINE * BlurMap.SIZES];
    private final double[] looks = new double[BlurMap.LOOKS];
    private final int cells;
    private double total = 1e-12;

    MapSummary(List<Cell> all) {
        cells = all.size();
        for (Cell cell : all) {
            double weight = cell.certainty();
            total += weight;
            sizes[(int) Math.round(FINE * cell.size())] += weight;
            for (int look = 0; look < looks.length; look++) {
                looks[look] += weight * cell.looks[look];
            }
        }
    }

    /** Of whole pictures, in grey. */
    public static MapSummary of(List<Picture> greys, Workers workers) {
        return new MapSummary(greys.stream()
                .flatMap(grey -> new BlurMap(grey, workers).cells((column, row) -> true))
                .toList());
    }

    /** The spread, in the map's pixels, under which a share of the cells lie. */
    public double spread(double share) {
        int bin = 0;
        for (double under = sizes[0]; under < share * total && bin + 1 < sizes.length; under += sizes[bin]) {
            bin++;
        }
        return BlurMap.spread((double) bin / FINE);
    }

    /** The chance that the camera moved, in a picture that has no sharp subject. */
    public double shaken() {
        return hasSharpSubject() ? 0 : chance(Look.SHAKE, Look.STREAK);
    }

    public boolean hasSharpSubject() {
        return spread(SUBJECT_SHARE) < SHARP_SPREAD;
    }

    /** That it has one of these. */
    @SuppressWarnings("EnumOrdinal") // the network's order
    public double chance(Look... any) {
        return Stream.of(any).mapToDouble(look -> looks[look.ordinal()]).sum() / total;
    }

    /** Whether one of these is likely enough to be worth a search. */
    public boolean suggests(Look... any) {
        return chance(any) > PLAUSIBLE;
    }

    /** Whether it is likelier than not to have one of these. */
    public boolean shows(Look... any) {
        return chance(any) > 0.5;
    }

    public boolean isUneven() {
        return spread(0.9) > UNEVEN * spread(0.1);
    }

    /** The cells' mean, from 0 to 1. */
    public double certainty() {
        return total / Math.max(1, cells);
    }
}
