package acutance.sparse;

import acutance.text.FileProblem;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Reads one Matrix Market file: the banner, the size line, the entries. Storage grows with what is really there. */
final class MatrixMarketParser {
    private static final int MOST_ROWS = 100_000_000;
    private static final int MOST_ENTRIES = 500_000_000;
    private static final int MOST_TITLE_LINES = 100;
    private static final int BYTES_PER_ROW = 48;
    private static final int BYTES_PER_ENTRY = 48;
    private static final String EXAMPLE = "\"%%MatrixMarket matrix coordinate real general\"";

    private final CompressedLines lines;
    private final boolean mayBeInfinite;
    private boolean coordinate;
    private boolean pattern;
    /** The factor from an entry to its mirror image: 1 if symmetric, −1 if skew, 0 if general. */
    private int mirror;

    private int rows;
    private int columns;
    private long entries;

    MatrixMarketParser(CompressedLines lines, boolean mayBeInfinite) {
        this.lines = lines;
        this.mayBeInfinite = mayBeInfinite;
    }

    DMatrixSparseCSC parse() throws IOException {
        readBanner();
        readSize();
        DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(rows, columns, 0);
        if (coordinate) {
            readCoordinates(triplets);
        } else {
            readArray(triplets);
        }
        if (!lines.nextData().isEmpty()) {
            throw lines.fault("there is more here than the " + entries + " entries promised; correct the size line");
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return matrix;
    }

    private void readBanner() throws IOException {
        for (int skipped = 0; skipped < MOST_TITLE_LINES; skipped++) {
            String line = String.join(" ", lines.next()).toLowerCase(Locale.ROOT);
            if (line.matches("%+ ?matrixmarket( .*)?")) {
                List<String> words = List.of(line.replaceFirst("%+ ?", "").split(" ", -1));
                if (words.size() < 5) {
                    throw lines.fault("the banner is incomplete; it should read like " + EXAMPLE);
                }
                choice(words.get(1), "matrix");
                coordinate = choice(words.get(2), "coordinate", "array") == 0;
                pattern = choice(words.get(3), "pattern", "real", "double", "integer", "unsigned-integer") == 0;
                int symmetry = choice(words.get(4), "general", "symmetric", "hermitian", "skew-symmetric");
                mirror = symmetry == 0 ? 0 : symmetry == 3 ? -1 : 1;
                if (pattern && !coordinate) {
                    throw lines.fault("an array cannot be a pattern; the banner should say coordinate, or real");
                }
                return;
            }
        }
        throw lines.faultOfFile("not a Matrix Market file; it should begin with a line like " + EXAMPLE);
    }

    private int choice(String word, String... known) throws FileProblem {
        int index = List.of(known).indexOf(word);
        if (index < 0) {
            throw lines.fault("cannot read " + CompressedLines.quoted(word) + " data; here the banner must say "
                    + String.join(" or ", known));
        }
        return index;
    }

    private void readSize() throws IOException {
        List<String> words = lines.nextData();
        if (words.size() != (coordinate ? 3 : 2)) {
            throw lines.fault("expected the size line: rows, columns" + (coordinate ? ", entries" : "")
                    + ", as numbers with spaces between");
        }
        long height = lines.whole(words.get(0));
        long width = lines.whole(words.get(1));
        if (Math.min(height, width) < 1 || Math.max(height, width) > MOST_ROWS) {
            throw lines.fault("the size line claims " + height + " x " + width
                    + "; rows and columns must number from 1 to " + MOST_ROWS);
        }
        if (mirror != 0 && height != width) {
            throw lines.fault("a symmetric matrix must be square, not " + height + " x " + width
                    + "; the banner should say general");
        }
        rows = (int) height;
        columns = (int) width;
        entries =
                coordinate ? lines.whole(words.get(2)) : mirror == 0 ? height * width : height * (height + mirror) / 2;
        if (entries > MOST_ENTRIES) {
            throw lines.fault("the size line claims " + entries + " entries; at most " + MOST_ENTRIES + " can be read");
        }
        long megabytes = (BYTES_PER_ROW * (height + width) + BYTES_PER_ENTRY * entries * (mirror == 0 ? 1 : 2)) >> 20;
        long available = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > available) {
            throw lines.fault("the size line claims a matrix that needs about " + megabytes + " MB, and Java may use "
                    + available + " MB; correct the line, or give Java more with -Xmx");
        }
    }

    private void readCoordinates(DMatrixSparseTriplet triplets) throws IOException {
        int triangle = 0;
        for (long read = 0; read < entries; read++) {
            List<String> words =
                    entry(read, pattern ? 2 : 3, pattern ? "a row and a column" : "a row, a column and a value");
            long row = lines.whole(words.get(0));
            long column = lines.whole(words.get(1));
            if (row < 1 || row > rows || column < 1 || column > columns) {
                throw lines.fault("entry (" + row + "," + column + ") lies outside the " + rows + " x " + columns
                        + " matrix; indices count from 1");
            }
            int side = Long.signum(row - column);
            if (mirror != 0 && side * triangle < 0) {
                throw lines.fault("a symmetric file holds one triangle, and this has entries in both; if it holds the"
                        + " whole matrix, the banner should say general");
            }
            triangle = side == 0 ? triangle : side;
            add(triplets, (int) row - 1, (int) column - 1, pattern ? 1 : lines.real(words.get(2), mayBeInfinite));
        }
    }

    /** Column by column; of a symmetric matrix, only the lower triangle. */
    private void readArray(DMatrixSparseTriplet triplets) throws IOException {
        long read = 0;
        for (int column = 0; column < columns; column++) {
            for (int row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1; row < rows; row++) {
                add(
                        triplets,
                        row,
                        column,
                        lines.real(entry(read++, 1, "one value").get(0), mayBeInfinite));
            }
        }
    }

    private List<String> entry(long read, int count, String expected) throws IOException {
        List<String> words = lines.nextData();
        if (words.isEmpty()) {
            throw lines.faultOfFile("ends after " + read + " of its " + entries
                    + " entries; the file is cut off, or its size line is wrong");
        }
        if (words.size() != count) {
            throw lines.fault("expected " + expected + " on this line, but found "
                    + CompressedLines.quoted(String.join(" ", words)));
        }
        return words;
    }

    private void add(DMatrixSparseTriplet triplets, int row, int column, double value) {
        if (value != 0) {
            triplets.addItem(row, column, value);
            if (mirror != 0 && row != column) {
                triplets.addItem(column, row, mirror * value);
            }
        }
    }
}
