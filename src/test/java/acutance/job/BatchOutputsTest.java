package acutance.job;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.FileFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchOutputsTest {
    @TempDir
    Path folder;

    @Test
    void inputsOfOneNameGetOutputsOfTheirOwn() {
        assertThat(names("x/a.jpg", "y/a.png", "y/A.webp", "y/a-2.png", "y/scan.tif", "y/bare"))
                .containsExactly("a.png", "a-2.png", "A-3.png", "a-2-2.png", "scan.tif", "bare.png");
    }

    @Test
    void noOutputIsAnInput() {
        assertThat(names("x/a.jpg", "out/a.png", "out/a-sharp.png"))
                .containsExactly("a-2.png", "a-sharp-2.png", "a-sharp-sharp.png");
    }

    private List<String> names(String... inputs) {
        return BatchOutputs.name(
                        Stream.of(inputs).map(folder::resolve).toList(), folder.resolve("out"), FileFormat.AUTO)
                .stream()
                .map(output -> folder.resolve("out").relativize(output).toString())
                .toList();
    }
}
