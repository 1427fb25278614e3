package acutance.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsTheSameLinesInEveryEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "Größe in µm\r\n1 2\r3 4\n";
        Path file = Files.write(folder.resolve("a.txt"), text.getBytes(Charset.forName(charset)));

        assertThat(lines(file)).containsExactly("Größe in µm", "1 2", "3 4");
    }

    @Test
    void aLetterSplitByTheEndOfTheSampleIsStillUtf8() throws IOException {
        String text = "x" + "é".repeat(40_000);

        assertThat(lines(Files.writeString(folder.resolve("a.txt"), text))).containsExactly(text);
    }

    @Test
    void anEmptyFileHasNoLines() throws IOException {
        assertThat(lines(Files.createFile(folder.resolve("a.txt")))).isEmpty();
    }

    @Test
    void namesTheFileThatItRefuses() throws IOException {
        Path binary = Files.write(folder.resolve("a.bin"), new byte[] {80, 75, 3, 4, 0, 0, 9, 9, 9, 9});

        assertThatThrownBy(() -> lines(binary)).hasMessageContainingAll("a.bin", "not a text file");
        assertThatThrownBy(() -> lines(folder.resolve("b.txt"))).hasMessageContainingAll("b.txt", "no such file");
        assertThatThrownBy(() -> lines(folder)).hasMessageContaining("is a folder");
    }

    private static List<String> lines(Path file) throws IOException {
        try (BufferedReader reader = TextFiles.open(file)) {
            return reader.lines().toList();
        }
    }
}
