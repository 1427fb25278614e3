package acutance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package, and those that it may use besides the ones that every package may. None uses one below it. */
    private static final String USES = """
            parallel
            text
            solver
            sparse      solver
            image
            numeric     image
            blur        numeric image
            model       image blur
            operator    numeric image blur
            sweep       numeric image blur model operator solver
            denoise     numeric image
            network     numeric image
            prior       numeric image blur model sweep denoise network solver
            engine      numeric image blur model sweep prior solver
            overlay     numeric image blur model
            counts      numeric image blur model
            volume      numeric image blur model counts engine solver
            estimate    numeric image blur model
            survey      numeric image blur network
            observe     numeric image blur model overlay counts estimate engine
            blind       numeric image blur model overlay solver
            identify    numeric image blur model overlay estimate observe blind survey network prior engine solver
            restore     numeric image blur model estimate observe blind identify sweep network prior engine solver volume
            codec       image
            io          numeric image blur codec
            settings    image blur sweep restore io solver
            job         image blur estimate restore codec io settings solver volume
            experiment  numeric image blur model sweep prior restore io settings job solver sparse
            ui          numeric image blur estimate sweep restore codec io settings job experiment solver volume
            cli         numeric image blur estimate sweep restore io settings job experiment ui solver sparse
            """;

    private static final List<String> FOR_ALL = List.of("parallel", "text");
    private static final int MOST_FILES = 30;

    private static final String VECTOR_CLASSES = "acutance.*\\.Vector(Simd|Matrices|FftLines|LatentLoops|Products)";

    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("acutance");

    @Test
    void eachPackageUsesOnlyWhatItsRowLists() {
        Map<String, Set<String>> allowed = new HashMap<>();
        for (String row : USES.lines().toList()) {
            List<String> names = List.of(row.split(" +"));
            assertThat(allowed.keySet()).as(row).containsAll(names.subList(1, names.size()));
            allowed.put(
                    names.get(0),
                    Stream.concat(names.stream(), FOR_ALL.stream().filter(allowed::containsKey))
                            .collect(Collectors.toSet()));
        }
        Set<String> forbidden = new TreeSet<>();
        for (JavaClass type : PROGRAM) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(used -> used.getName().startsWith("acutance."))
                    .filter(used -> !allowed.getOrDefault(layer(type), Set.of()).contains(layer(used)))
                    .forEach(used -> forbidden.add(layer(type) + " uses " + layer(used)));
        }
        assertThat(forbidden).isEmpty();
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[1];
    }

    @Test
    void theEngineSeesNoStatistics() {
        noClasses()
                .that()
                .resideInAPackage("acutance.engine")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("SceneStatistics")
                .check(PROGRAM);
    }

    @Test
    void noPackageIsCrowdedAndNoClassNameIsUsedTwice() {
        List<JavaClass> files =
                PROGRAM.stream().filter(JavaClass::isTopLevelClass).toList();

        assertThat(files.stream().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
        assertThat(files.stream().map(JavaClass::getSimpleName).filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void javaFxAppearsOnlyInTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackage("acutance.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..")
                .check(PROGRAM);
    }

    @Test
    void allVectorCodeIsInClassesThatNothingNames() {
        noClasses()
                .that()
                .haveNameNotMatching(VECTOR_CLASSES)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(VECTOR_CLASSES)
                .check(PROGRAM);
    }

    /** With two widths in use, loops on a processor with AVX-512 take four times as long. */
    @Test
    void allVectorCodeUsesOneWidth() throws ReflectiveOperationException {
        List<Object> widths = new ArrayList<>();
        for (var type : PROGRAM) {
            if (type.getName().matches(VECTOR_CLASSES)) {
                var species = type.reflect().getDeclaredField("SPECIES");
                species.setAccessible(true);
                widths.add(species.get(null));
            }
        }
        assertThat(widths).hasSize(5).containsOnly(widths.get(0));
    }
}
