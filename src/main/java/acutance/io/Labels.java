package acutance.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the row labels that R and pandas write from a PSF's first column. */
final class Labels {
    private Labels() {}

    /** Whether the cells are 0, 1, 2 and so on, or start at 1. */
    static boolean count(List<String> cells) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i))));
    }

    /**
     * Whether the heading shows it: by an empty corner, or as R's write.table does, by having no cell for a column that counts.
     */
    static boolean areInFirstColumn(List<String[]> table, String[] heading) {
        int width = table.get(0).length;
        if (width < 2) {
            return false;
        }
        boolean corner = heading.length == width && (heading[0].isEmpty() || heading[0].equals("Unnamed: 0"));
        return corner
                || (heading.length == width - 1 && heading[0].matches("[A-Za-z]?\\d+") && count(firstColumn(table)));
    }

    /** With no heading to say so: whether the first column counts, beside taps that are fractions or make a square. */
    static boolean mayBeInFirstColumn(List<String[]> table) {
        return table.size() >= 3
                && table.get(0).length > 1
                && count(firstColumn(table))
                && (table.get(0).length == table.size() + 1
                        || table.stream().flatMap(Arrays::stream).anyMatch(cell -> !cell.matches("\\d+")));
    }

    private static List<String> firstColumn(List<String[]> table) {
        return table.stream().map(cells -> cells[0]).toList();
    }
}
