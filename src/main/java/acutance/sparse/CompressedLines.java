package acutance.sparse;

import acutance.text.FileProblem;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The lines of a Matrix Market file as words and numbers, with faults that name their line. */
final class CompressedLines {
    // Java alone would also take "1f" and "0x1p3". Fortran writes its exponents with a D.
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
    private static final Pattern INFINITY = Pattern.compile("[+-]?inf(?:inity)?", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_QUOTE = 30;

    private final Path file;
    private final BufferedReader reader;
    private int number;

    CompressedLines(Path file, BufferedReader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** The words of the next line that has any; none at the end of the file. */
    List<String> next() throws IOException {
        List<String> words = new ArrayList<>(3);
        for (String line; words.isEmpty() && (line = reader.readLine()) != null; ) {
            number++;
            int start = 0;
            for (int i = 0; i <= line.length(); i++) {
                if (i == line.length() || isGap(line.charAt(i))) {
                    if (i > start) {
                        words.add(line.substring(start, i));
                    }
                    start = i + 1;
                }
            }
        }
        return words;
    }

    /** As {@link #next}, without comments. */
    List<String> nextData() throws IOException {
        for (List<String> words = next(); !words.isEmpty(); words = next()) {
            int count = 0;
            while (count < words.size() && "%#".indexOf(words.get(count).charAt(0)) < 0) {
                count++;
            }
            if (count > 0) {
                return words.subList(0, count);
            }
        }
        return List.of();
    }

    /** Spaces of every kind, and the marks that editors leave behind: a second byte-order mark, DOS's end of file. */
    private static boolean isGap(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'));
    }

    double real(String word, boolean mayBeInfinite) throws FileProblem {
        String plain = word.replace('−', '-');
        double value;
        if (NUMBER.matcher(plain).matches()) {
            value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
        } else if (INFINITY.matcher(plain).matches()) {
            value = plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        } else if (plain.toLowerCase(Locale.ROOT).endsWith("nan")) {
            throw fault("the value is NaN; every entry must be a number");
        } else {
            throw fault(quoted(word) + " is not a number; write it like -1234.5 or 1.2e-3"
                    + (word.contains(",") ? ", with a decimal point and no commas" : ""));
        }
        if (Double.isInfinite(value) && !mayBeInfinite) {
            throw fault(quoted(word) + " is infinite; every entry of a matrix must be finite");
        }
        return value;
    }

    /** A size or an index. A matrix saved as all floating point has them as 3.0e+00. */
    long whole(String word) throws FileProblem {
        double value = real(word, true);
        if (value < 0 || value != Math.rint(value)) {
            throw fault(quoted(word) + " is not a whole number of 0 or more, as sizes and indices must be");
        }
        return (long) value;
    }

    FileProblem fault(String problem) {
        return new FileProblem(file, number, problem);
    }

    FileProblem faultOfFile(String problem) {
        return new FileProblem(file, problem);
    }

    static String quoted(String word) {
        return "\"" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "\"";
    }
}
