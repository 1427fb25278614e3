package acutance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java says nothing of an option that names a class or a method that is gone. The program only gets slower. */
class LauncherOptionsTest {
    private static final Pattern NAME = Pattern.compile(",(acutance\\.[\\w.]+)\\*?::(\\w*)");

    @Test
    void everyHelperThatReturnsAVectorIsInlined() throws IOException, ClassNotFoundException {
        String options = Files.readString(Path.of("installer/options/all"));
        List<String> helpers = new ArrayList<>();
        for (MatchResult name : NAME.matcher(options).results().toList()) {
            Class<?> type = Class.forName(name.group(1), false, getClass().getClassLoader());
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.getReturnType().getSimpleName().equals("FloatVector"))
                    .forEach(method -> helpers.add("=inline," + type.getName() + "::" + method.getName()));
        }

        assertThat(helpers).isNotEmpty();
        assertThat(options).contains(helpers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "deblur"})
    void everyClassAndMethodThatIsNamedExists(String file) throws IOException, ClassNotFoundException {
        List<MatchResult> names = NAME.matcher(Files.readString(Path.of("installer/options", file)))
                .results()
                .toList();

        assertThat(names).hasSizeGreaterThan(5);
        for (MatchResult name : names) {
            Class<?> type = Class.forName(name.group(1), false, getClass().getClassLoader());
            assertThat(type.getDeclaredMethods())
                    .as(name.group())
                    .anyMatch(method ->
                            name.group(2).isEmpty() || method.getName().equals(name.group(2)));
        }
    }
}
