package acutance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "parallel",
            "text",
            "solver",
            "sparse",
            "image",
            "blur",
            "sweep",
            "fourier",
            "denoise",
            "prior",
            "overlay",
            "counts",
            "estimate",
            "blind",
            "restore",
            "codec",
            "io",
            "settings",
            "job",
            "experiment",
            "ui",
            "cli");

    private static final String VECTOR_CLASSES = "acutance.*\\.Vector(Simd|Matrices|FftLines|LatentLoops)";

    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("acutance");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "acutance." + name + "..").toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(PROGRAM);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(PROGRAM);
        }
    }

    @Test
    void filesAreReadAndWrittenWithNoKnowledgeOfRestoring() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("codec", "io")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("restore", "prior", "estimate", "sweep")))
                .check(PROGRAM);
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
}
