package acutance;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.restore.Algorithm;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Start;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What japicmp cannot see: changes that keep old binaries linking, but stop a caller's source from compiling. */
class ReleasedApiTest {
    private static final Pattern ROW = Pattern.compile("\\| `(acutance\\.\\w+)` \\| `(.*)` \\|");

    @Test
    void anExhaustiveSwitchOverAnySupportedTypeStaysExhaustive() throws Exception {
        Map<String, String> cases = new HashMap<>();
        for (Class<?> type : supported()) {
            if (type.isEnum()) {
                cases.put(type.getSimpleName(), Arrays.toString(type.getEnumConstants()));
            } else if (type.isSealed()) {
                Stream<String> names = Stream.of(type.getPermittedSubclasses()).map(Class::getSimpleName);
                cases.put(type.getSimpleName(), names.sorted().toList().toString());
            }
        }

        assertThat(cases)
                .containsAllEntriesOf(Map.of(
                        "Algorithm", "[APSOR, APSOR_FREEZE, APSOR_SHIFT, PSOR]",
                        "Boundary", "[REPLICATE, OPEN]",
                        "Method", "[Apsor, Freezing, Psor, Shifted]",
                        "Order", "[SHUFFLED, NATURAL]",
                        "Phase", "[FIXED, ADAPTIVE, SHIFTED, FROZEN]",
                        "Prior", "[EDGES, PATCHES, SMOOTH, NONE]",
                        "Psf", "[Disk, Gaussian, Measured, Motion]",
                        "Start", "[INPUT, BLACK, WHITE]",
                        "Stop", "[CONVERGED, SWEEP_LIMIT, CANCELLED, DIVERGED]",
                        "Verdict", "[FOUND, UNSURE, SHARP]"));
    }

    @Test
    void recordPatternsOnAPsfKeepTheirComponents() {
        assertThat(Psf.Gaussian.class.getRecordComponents()).hasSize(3);
        assertThat(Psf.Disk.class.getRecordComponents()).hasSize(1);
        assertThat(Psf.Motion.class.getRecordComponents()).hasSize(2);
        assertThat(Psf.Measured.class.getRecordComponents()).hasSize(2);
    }

    @Test
    void theFifteenArgumentConstructorStillGivesTheDefaultsWithThePriorThatItNames() {
        WolfeRule wolfe = new WolfeRule(0.5, 0.95, 1.15, 1.4, 0.85);
        assertThat(new RestoreSettings(
                        null,
                        null,
                        Prior.EDGES,
                        null,
                        1,
                        null,
                        Algorithm.APSOR,
                        1,
                        wolfe,
                        Order.SHUFFLED,
                        Start.INPUT,
                        null,
                        null,
                        false,
                        false))
                .isEqualTo(
                        RestoreSettings.DEFAULT.toBuilder().prior(Prior.EDGES).build());
    }

    @Test
    void everyTypeThatASupportedMemberNamesIsListedAsSupported() throws Exception {
        List<Class<?>> supported = supported();
        Set<String> named = new HashSet<>();
        for (Class<?> type : supported) {
            String members = Stream.of(
                            Stream.of(type.getMethods()).map(method -> method.toGenericString()),
                            Stream.of(type.getConstructors()).map(constructor -> constructor.toGenericString()),
                            Stream.of(type.getFields()).map(field -> field.toGenericString()))
                    .flatMap(signatures -> signatures)
                    .collect(Collectors.joining(" "));
            Pattern.compile("acutance\\.\\w+\\.[\\w$]+")
                    .matcher(members)
                    .results()
                    .forEach(name -> named.add(name.group()));
        }

        assertThat(named).contains("acutance.estimate.BlurEstimate$Verdict");
        assertThat(supported).extracting(Class::getName).containsAll(named);
    }

    @Test
    void japicmpIsToldOfEverySupportedType() throws Exception {
        String pom = Files.readString(Path.of("pom.xml"));
        for (Class<?> type : supported()) {
            assertThat(pom)
                    .containsAnyOf(
                            "<include>" + type.getPackageName() + "<",
                            "<include>" + type.getName().replaceFirst("\\$.*", "\\$*") + "<");
        }
    }

    /** The table in the docs, and the public types nested in those. */
    private static List<Class<?>> supported() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("docs/java-api.md"))) {
            var row = ROW.matcher(line);
            for (String name : row.matches() ? row.group(2).split("`, `", -1) : new String[0]) {
                Class<?> type = Class.forName(row.group(1) + "." + name);
                types.add(type);
                Stream.of(type.getClasses())
                        .filter(inner -> inner.getEnclosingClass() == type)
                        .forEach(types::add);
            }
        }
        return types;
    }
}
