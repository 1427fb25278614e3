package acutance.io;

import acutance.blur.Kernel;
import acutance.text.FileProblem;
import acutance.text.Numbers;
import acutance.text.Quoting;
import acutance.text.TextLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of numbers as editors, spreadsheets and NumPy save it. The separator is decided once for the whole
 * table, and where two readings are possible neither is taken.
 */
public final class PsfTable {
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)|,[^\\s,]*+,");
    private static final Pattern ONE_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");

    /** Cells are split this many at most, which is enough to see that a row is too long. */
    private static final int MAX_CELLS = 2 * Kernel.MAX_SIZE;

    private final Path file;
    private final List<TextLine> rows;

    /** The line above the numbers. */
    private final @Nullable TextLine heading;

    private PsfTable(Path file, List<TextLine> rows, @Nullable TextLine heading) {
        this.heading = heading;
        this.file = file;
        this.rows = rows;
    }

    public static Kernel parse(Path file, List<TextLine> lines) throws FileProblem {
        List<TextLine> rows = new ArrayList<>();
        for (TextLine line : lines) {
            // A spreadsheet writes an empty row as separators alone.
            if (!ANY_SEPARATOR.matcher(line.text()).matches()) {
                rows.add(line.uncommented());
            }
        }
        int first = 0;
        while (first < rows.size() && isTitle(rows, first)) {
            first++;
        }
        if (first == rows.size()) {
            throw new FileProblem(file, "there is no table of numbers in it; write one row of the PSF a line");
        }
        return new PsfTable(file, rows.subList(first, rows.size()), first > 0 ? rows.get(first - 1) : null).kernel();
    }

    /** A title may hold numbers too, but a first row with a bad cell, or with NaN, must not pass for one. */
    private static boolean isTitle(List<TextLine> rows, int index) {
        List<String> words = words(rows.get(index));
        long numbers = words.stream().filter(PsfTable::isNumber).count();
        if (numbers == 0) {
            return !words.stream().allMatch(word -> word.matches("(?i)[-+]?(nan|inf(inity)?)"));
        }
        int next = index + 1 < rows.size() ? words(rows.get(index + 1)).size() : 0;
        long others = words.size() - numbers;
        if (isNumber(words.get(0))) {
            return others > 1 && words.size() != next;
        }
        return numbers < next - 1 || others > numbers || (others == numbers && words.size() != next);
    }

    private static List<String> words(TextLine line) {
        return Arrays.stream(ANY_SEPARATOR.split(line.text(), MAX_CELLS))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Leniently: what only looks like a number is reported later, with its line. */
    private static boolean isNumber(String word) {
        return word.matches("(?i)[\\[(]*+[-+−]?(\\.?\\d[-+.\\de]*+|nan|inf)[\\])]*+");
    }

    private Kernel kernel() throws FileProblem {
        Pattern separator = Pattern.compile(separator());
        List<String[]> table = new ArrayList<>();
        for (TextLine row : rows) {
            String[] cells = cells(row, separator);
            if (cells.length > Kernel.MAX_SIZE || rows.size() > Kernel.MAX_SIZE) {
                throw new FileProblem(file, "the PSF is over the limit of " + Kernel.MAX_SIZE + " across; crop it");
            }
            table.add(cells);
        }
        boolean corner = table.size() > 1
                && table.get(0)[0].isEmpty()
                && Labels.count(Arrays.stream(table.get(0)).skip(1).toList());
        if (corner) {
            return new PsfTable(file, rows.subList(1, rows.size()), rows.get(0)).kernel();
        }
        if (Labels.areInFirstColumn(table, heading == null ? new String[0] : cells(heading, separator))) {
            table.replaceAll(cells -> Arrays.copyOfRange(cells, 1, cells.length));
        } else if (Labels.mayBeInFirstColumn(table)) {
            throw rows.get(0).problem(file, "the first column looks like row numbers; remove it");
        }
        int width = table.get(0).length;
        double[] taps = new double[width * table.size()];
        for (int y = 0; y < table.size(); y++) {
            double[] numbers = numbers(rows.get(y), table.get(y));
            if (numbers.length != width) {
                throw rows.get(y)
                        .problem(
                                file,
                                "it has " + numbers.length + " values and line "
                                        + rows.get(0).number() + " has " + width + "; make every row as long");
            }
            System.arraycopy(numbers, 0, taps, y * width, width);
        }
        checkMarks(table);
        checkColumnNumbers(taps, width);
        return PsfFiles.kernel(file, width, table.size(), taps);
    }

    /** As a regular expression. A comma that is not the separator is a decimal comma. */
    private String separator() throws FileProblem {
        if (anyRowHas(";")) {
            return ";";
        }
        if (anyRowHas("|")) {
            return "\\|";
        }
        if (!anyRowHas(",")) {
            return "\\s+";
        }
        boolean spaced = anyRowHas(" ") || anyRowHas("\t");
        if (spaced
                && rows.stream()
                        .noneMatch(row -> LOOSE_COMMA.matcher(row.text()).find())) {
            return "\\s+";
        }
        if (rows.stream().allMatch(row -> ONE_COMMA.matcher(row.text()).matches())) {
            throw rows.get(0)
                    .problem(
                            file,
                            Quoting.quoted(rows.get(0).text())
                                    + " could be one number or two; use a decimal point, or a space between numbers");
        }
        return ",";
    }

    private boolean anyRowHas(String mark) {
        return rows.stream().anyMatch(row -> row.text().contains(mark));
    }

    /** Without quotes, and without the empty cells at the end. */
    private static String[] cells(TextLine row, Pattern separator) {
        // Every second piece is inside quotes, where a comma is not a separator.
        String[] pieces = row.text().split("\"", -1);
        for (int i = 1; i < pieces.length; i += 2) {
            pieces[i] = pieces[i].strip().replace(',', '\0');
        }
        String[] cells = separator.split(String.join("", pieces), MAX_CELLS);
        Arrays.setAll(cells, i -> cells[i].strip().replace('\0', ','));
        int count = cells.length;
        while (count > 1 && cells[count - 1].isEmpty()) {
            count--;
        }
        return Arrays.copyOf(cells, count);
    }

    private double[] numbers(TextLine row, String[] cells) throws FileProblem {
        double[] numbers = new double[cells.length];
        for (int x = 0; x < cells.length; x++) {
            numbers[x] = Numbers.parse(cells[x].replace(',', '.'));
            if (Double.isNaN(numbers[x])) {
                String found = cells[x].isEmpty() ? "an empty cell" : Quoting.quoted(cells[x]);
                throw row.problem(file, found + " is not a number; a PSF table holds numbers alone");
            }
        }
        return numbers;
    }

    /** Refuses 1,250 unless another cell shows the comma to be decimal, and 1.250 in a table that has decimal commas. */
    private void checkMarks(List<String[]> table) throws FileProblem {
        boolean decimalComma = table.stream()
                .flatMap(Arrays::stream)
                .anyMatch(cell -> cell.contains(",") && !Numbers.mayBeThousands(cell, ','));
        // Among a spreadsheet's whole numbers too, a point is likely to group thousands.
        boolean doubtPoints = decimalComma
                || ((anyRowHas(";") || anyRowHas("\t"))
                        && table.stream().flatMap(Arrays::stream).anyMatch(cell -> cell.matches("\\d{2,}"))
                        && table.stream()
                                .flatMap(Arrays::stream)
                                .allMatch(cell -> !cell.contains(".") || Numbers.mayBeThousands(cell, '.')));
        for (int y = 0; y < table.size(); y++) {
            for (String cell : table.get(y)) {
                if (cell.contains(",") ? !decimalComma : doubtPoints && Numbers.mayBeThousands(cell, '.')) {
                    throw rows.get(y).problem(file, Numbers.ambiguity(cell));
                }
            }
        }
    }

    /** Pandas heads a table with 0, 1, 2 and so on. Above fractions, that is no row of a PSF. */
    private void checkColumnNumbers(double[] taps, int width) throws FileProblem {
        boolean counts = width >= 3 && (taps[0] == 0 || taps[0] == 1);
        for (int x = 1; x < width; x++) {
            counts &= taps[x] == taps[0] + x;
        }
        if (counts && Arrays.stream(taps).anyMatch(tap -> tap != Math.rint(tap))) {
            throw rows.get(0).problem(file, "this row looks like column numbers; remove it");
        }
    }
}
