package acutance.sparse;

import acutance.text.FileProblem;
import acutance.text.TextFiles;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Matrix Market files as SciPy and MATLAB write them: coordinate or array; real, integer or pattern; general, symmetric
 * or skew-symmetric. (EJML's own reader takes general real files only.) Repeated entries are summed. A fault throws an
 * {@link IOException} that names the file, the line and the cause.
 */
public final class MatrixMarket {
    private MatrixMarket() {}

    /** Reads a matrix of finite numbers. */
    public static DMatrixSparseCSC readMatrix(Path file) throws IOException {
        return read(file, false);
    }

    /** Reads a matrix of one column or one row. It may hold infinities, as bounds do. */
    public static double[] readVector(Path file) throws IOException {
        DMatrixSparseCSC matrix = read(file, true);
        if (matrix.numRows != 1 && matrix.numCols != 1) {
            throw new FileProblem(
                    file,
                    "holds a " + matrix.numRows + " x " + matrix.numCols
                            + " matrix where a vector is needed; give one column or one row");
        }
        double[] vector = new double[matrix.numRows * matrix.numCols];
        matrix.createCoordinateIterator().forEachRemaining(entry -> vector[entry.row + entry.col] = entry.value);
        return vector;
    }

    /** Writes one column in array form, with digits enough to read back exactly. The stream is left open. */
    public static void writeVector(double[] vector, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        writer.write("%%MatrixMarket matrix array real general\n" + vector.length + " 1\n");
        for (double value : vector) {
            writer.write(value + "\n");
        }
        writer.flush();
    }

    private static DMatrixSparseCSC read(Path file, boolean mayBeInfinite) throws IOException {
        try (BufferedReader reader = TextFiles.open(file)) {
            return new MatrixMarketParser(new CompressedLines(file, reader), mayBeInfinite).parse();
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        }
    }
}
