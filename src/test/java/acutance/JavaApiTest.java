package acutance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/java-api.md to its word. */
class JavaApiTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n(.*?public class (\\w+).*?)```\\s*```text\n(.*?)```", Pattern.DOTALL);

    static List<Arguments> examples() throws IOException {
        String page = Files.readString(Path.of("docs/java-api.md")).replace("\r", "");
        List<Arguments> examples = EXAMPLE.matcher(page)
                .results()
                .map(found -> Arguments.of(found.group(2), found.group(1), found.group(3)))
                .toList();
        assertThat(examples).hasSize(page.split("```java", -1).length - 1);
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void anExampleCompilesAndPrintsWhatThePageSays(String name, String source, String expected, @TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, printed, printed, "-proc:none", file.toString());
        assertThat(status).as(printed.toString(UTF_8)).isZero();

        printed.reset();
        PrintStream console = System.out;
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString(UTF_8)).isEqualToNormalizingNewlines(expected);
    }
}
