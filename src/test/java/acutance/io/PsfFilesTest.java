package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PsfFilesTest {
    private static final List<String> SEPARATORS = List.of(" ", "   ", "\t", ";", "; ", "|", ",", ", ");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void readsTheSameTapsHoweverTheTableIsSaved(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        int width = 2 + random.nextInt(5);
        int height = 1 + random.nextInt(5);
        double[] taps = random.ints((long) width * height, 1, 500)
                .mapToDouble(n -> n / 100.0)
                .toArray();
        String separator = SEPARATORS.get(seed % SEPARATORS.size());
        String quote = random.nextInt(4) == 0 ? "\"" : "";
        boolean decimalComma = random.nextBoolean() && (!separator.contains(",") || !quote.isEmpty());
        String format = quote + pick(random, "%.2f", "%.4e") + quote;
        String newline = pick(random, "\n", "\r\n", "\r", "\n\n", separator + "\n");
        StringBuilder text = new StringBuilder(pick(random, "", "\uFEFF"));
        text.append(pick(random, "", "# 3 3\n", "Measured PSF, 5 x 5, lens 2\n", "sep=;\n", "Bead\n;;;\n"));
        for (int y = 0; y < height; y++) {
            StringJoiner row = new StringJoiner(separator, "", newline);
            for (int x = 0; x < width; x++) {
                row.add(String.format(decimalComma ? Locale.GERMANY : Locale.ROOT, format, taps[y * width + x]));
            }
            text.append(row);
        }

        assertThat(table(text.toString())).as("%s", text).isEqualTo(new Kernel(width, height, taps));
    }

    /** As pandas' to_csv, R's write.csv and R's write.table save a matrix. A slash ends a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,1,2/0,1,2,1/1,2,4,2/2,1,3,1",
                "'','V1','V2','V3'/'1',1,2,1/'2',2,4,2/'3',1,3,1",
                "'V1' 'V2' 'V3'/'1' 1 2 1/'2' 2 4 2/'3' 1 3 1"
            })
    void rowLabelsAreNotTaps(String text) throws IOException {
        assertThat(table(text.replace('/', '\n').replace('\'', '"')))
                .isEqualTo(new Kernel(3, 3, new double[] {1, 2, 1, 2, 4, 2, 1, 3, 1}));
    }

    @Test
    void aColumnThatCountsIsRefusedWhenNoHeadingExplainsIt() {
        assertThatThrownBy(() -> table("0,0.1,0.2,0.1\n1,0.2,0.4,0.2\n2,0.1,0.3,0.1"))
                .hasMessageContaining("row numbers");
    }

    @Test
    void wholeNumbersBetweenCommasAreCells() throws IOException {
        assertThat(table("1,2,1  # top\n2,4,2")).isEqualTo(new Kernel(3, 2, new double[] {1, 2, 1, 2, 4, 2}));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3\n4 5 -> line 2: it has 2 values and line 1 has 3",
                "1 2 3\n\n4 x 6 -> line 3: 'x' is not a number",
                "O 2 3\n4 5 6 -> line 1: 'O' is not a number",
                "1 x y\n4 5 6 -> line 1: 'x' is not a number",
                "#DIV/0!,2,3\n4,5,6 -> line 1: '#DIV/0!' is not a number",
                "about 1,2,3\n4,5,6 -> line 1: 'about 1' is not a number",
                "120\t1.250\n3\t4 -> line 1: '1.250' could be a decimal or 1250",
                "nan nan\n1 2 -> line 1: 'nan' is not a number",
                "1;;3\n4;5;6 -> line 1: an empty cell",
                "\t2\t3\n\t5\t6\n7\t8\t9 -> line 3: it has 3 values",
                "0,25\n0,75 -> line 1: '0,25' could be one number or two",
                "12\t1,250\n3\t4 -> line 1: '1,250' could be a decimal or 1250",
                "0,5;1.250 -> line 1: '1.250' could be a decimal or 1250",
                "0,1,2\n0.1,0.5,0.1 -> line 1: this row looks like column numbers",
                "0 0 0 -> add up to more than 0",
                "1e999 1 -> '1e999' is not a number",
                "just words -> no table of numbers"
            })
    void refusesWhatItWouldHaveToGuess(String textAndMessage) {
        String[] parts = textAndMessage.split(" -> ", 2);

        assertThatThrownBy(() -> table(parts[0])).hasMessageContainingAll("psf.txt", parts[1]);
    }

    @Test
    void takesUpToTheLimitAndNoMore() throws IOException {
        assertThat(table("1 ".repeat(1001)).width()).isEqualTo(1001);
        assertThatThrownBy(() -> table("1 ".repeat(1002))).hasMessageContaining("limit");
        assertThatThrownBy(() -> table("1\n".repeat(1002))).hasMessageContaining("limit");
        PictureFile.of(new Picture(1002, 1, new float[1002])).write(folder.resolve("wide.png"));
        assertThatThrownBy(() -> PsfFiles.read(folder.resolve("wide.png"))).hasMessageContaining("limit");
    }

    @Test
    void aPictureOfAPointIsScaledToSumToOne() throws IOException {
        Path file = folder.resolve("bead.png");
        PictureFile.of(new Picture(2, 1, new float[] {0.2f, 0.6f})).write(file);

        assertThat(PsfFiles.parse("file:" + file).kernel().tap(1, 0)).isCloseTo(0.75, within(1e-6));
    }

    @Test
    void parsesTheOtherValuesOfThePsfOption() throws IOException {
        assertThat(PsfFiles.parse("disk:3")).isEqualTo(new Psf.Disk(3));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Kernel table(String text) throws IOException {
        return PsfFiles.read(Files.writeString(folder.resolve("psf.txt"), text)).kernel();
    }
}
