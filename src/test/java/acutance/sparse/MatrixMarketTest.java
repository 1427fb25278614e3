package acutance.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import acutance.text.FileProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMarketTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String SYMMETRIC = BANNER + "coordinate real symmetric\n%é\n2 2 3\n1 1 2\n2 1 -1.5\n2 2 3E0\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "array real general/2 2/1/2/3/4, 1, 3, 2, 4",
        "array integer symmetric/2 2/1/2/4, 1, 2, 2, 4",
        "array real skew-symmetric/2 2/5, 0, -5, 5, 0",
        "coordinate pattern symmetric/2 2 2/1 1/2 1, 1, 1, 1, 0",
        "coordinate real symmetric/2 2 1/1 2 7, 0, 7, 7, 0",
        "COORDINATE Real General/2 2 3/1 2 1.5D+01/1 2 .5/2.0e0 1 +3. % a note, 0, 15.5, 3, 0",
        "coordinate real general/2 2 0, 0, 0, 0, 0"
    })
    void readsEveryLayout(String text, double a, double b, double c, double d) throws IOException {
        assertThat(dense(file(BANNER + text.replace('/', '\n')))).containsExactly(a, b, c, d);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsTheSameHoweverItWasSaved(String charset) throws IOException {
        String text =
                "\uFEFFStiffness matrix\n\n" + SYMMETRIC.replace(" ", " \t").replace("\n", " \r\n\r\n");
        Path file = Files.writeString(folder.resolve("saved.mtx"), text, Charset.forName(charset));
        assertThat(dense(file)).containsExactly(2, -1.5, -1.5, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coordinate complex general/1 1 1/1 1 1 0 | line 1: cannot read \"complex\"",
                "coordinate real/1 1 1/1 1 1 | line 1: the banner is incomplete",
                "coordinate real general/2000000000 2000000000 1/1 1 1 | line 2: the size line claims",
                "coordinate real general/3 3 99999999999999999999999/1 1 1 | line 2: the size line claims",
                "array real general/90000 90000/1 | line 2: the size line claims",
                "coordinate real general/100000000 100000000 400000000/1 1 1 | needs about",
                "coordinate real general/2 2 1/0 1 1 | line 3: entry (0,1) lies outside",
                "coordinate real general/2 2 1/1.5 1 1 | line 3: \"1.5\" is not a whole number",
                "coordinate real general/2 2 1/1 1 nan | line 3: the value is NaN",
                "coordinate real general/2 2 1/1 1 1e999 | line 3: \"1e999\" is infinite",
                "coordinate real general/2 2 1/1 1 1,234 | decimal point",
                "coordinate real general/2 2 1/1 1 1f | line 3: \"1f\" is not a number",
                "coordinate real general/2 2 2/1 1 1 | ends after 1 of its 2 entries",
                "coordinate real general/2 2 1/1 1 1/2 2 1 | line 4: there is more here",
                "coordinate real symmetric/2 2 2/1 2 1/2 1 1 | line 4: a symmetric file holds one triangle",
                "array real symmetric/2 1/1/1 | line 2: a symmetric matrix must be square",
                "array real general/2 2/1 2/3 4 | line 3: expected one value"
            })
    void namesTheLineAndTheCause(String text, String message) throws IOException {
        Path file = file(BANNER + text.replace('/', '\n'));
        assertThatIOException()
                .isThrownBy(() -> MatrixMarket.readMatrix(file))
                .withMessageStartingWith(file.toString())
                .withMessageContaining(message);
    }

    @Test
    void aVectorIsARowOrAColumnAndNothingElse() throws IOException {
        assertThat(MatrixMarket.readVector(file(BANNER + "coordinate real general\n1 3 2\n1 3 -Inf\n1 1 4")))
                .containsExactly(4, 0, Double.NEGATIVE_INFINITY);
        assertThatIOException()
                .isThrownBy(() -> MatrixMarket.readVector(file(SYMMETRIC)))
                .withMessageContaining("2 x 2 matrix where a vector is needed");
    }

    @Test
    void aWrittenVectorReadsBackExactly() throws IOException {
        double[] vector = new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        Path file = folder.resolve("x.mtx");
        try (OutputStream out = Files.newOutputStream(file)) {
            MatrixMarket.writeVector(vector, out);
        }
        assertThat(MatrixMarket.readVector(file)).containsExactly(vector);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyMatrixReadsBackFromEntriesInAnyOrder(long seed) throws IOException {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(9);
        int columns = 1 + random.nextInt(9);
        double[] expected = new double[rows * columns];
        List<String> entries = new ArrayList<>();
        for (int count = random.nextInt(60); count > 0; count--) {
            int place = random.nextInt(expected.length);
            double value = random.nextInt(-999, 999) / 8.0;
            expected[place] += value;
            entries.add((place / columns + 1) + " " + (place % columns + 1) + " " + value);
        }
        String size = rows + " " + columns + " " + entries.size() + "\n";
        assertThat(dense(file(BANNER + "coordinate real general\n" + size + String.join("\n", entries))))
                .containsExactly(expected);
    }

    /** {@code -Dfuzz=200000} makes this a long run. */
    @Test
    void damageGivesAMatrixOrAOneLineRefusal() throws IOException {
        Random random = new Random(7);
        List<String> sound = List.of(
                SYMMETRIC,
                BANNER + "array real general\n2 1\n1\n2\n",
                BANNER + "coordinate pattern general\n2 3 1\n2 3\n");
        List<String> scraps = List.of(
                "",
                " ",
                "\n",
                "\r",
                "%",
                "-",
                ".",
                "e",
                "0",
                "9",
                "777",
                "1e308",
                "99999999999",
                "nan",
                "inf",
                ",",
                "\0",
                "é");
        int trials = Integer.getInteger("fuzz", 400);
        int refusals = 0;
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(sound.get(random.nextInt(sound.size())));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = Math.max(random.nextInt(text.length()), random.nextInt(text.length()));
                text.replace(at, at + random.nextInt(3), scraps.get(random.nextInt(scraps.size())));
            }
            try {
                assertThat(CommonOps_DSCC.checkDuplicateElements(MatrixMarket.readMatrix(file(text.toString()))))
                        .isFalse();
            } catch (FileProblem refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).contains("m.mtx");
                refusals++;
            }
        }
        assertThat(refusals).isBetween(1, trials - 1);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.mtx"), text);
    }

    private static double[] dense(Path file) throws IOException {
        return DConvertMatrixStruct.convert(MatrixMarket.readMatrix(file), (DMatrixRMaj) null).data;
    }
}
