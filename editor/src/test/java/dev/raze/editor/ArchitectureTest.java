package dev.raze.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the code to the order of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> PACKAGES = List.of(
            "base",
            "text",
            "change",
            "diff",
            "search",
            "file",
            "command",
            "builtin",
            "script",
            "recorder",
            "syntax",
            "view",
            "terminal",
            "config",
            "project",
            "history",
            "batch",
            "app",
            "cli",
            "launch");

    private static final String LIBRARY = "dev.raze.raz..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.raze");

    @Test
    void eachPackageUsesOnlyEarlierOnes() {
        for (int index = 0; index < PACKAGES.size() - 1; index++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(index, index + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(index + 1, PACKAGES.size()))
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage(LIBRARY)
                .should()
                .resideInAnyPackage(packages(0, PACKAGES.size()))
                .check(PRODUCT);
    }

    /** JSpecify is only annotations, which need not be there at run time. */
    @Test
    void theLibraryNeedsTheJdkAlone() {
        classes()
                .that()
                .resideInAPackage(LIBRARY)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(LIBRARY, "java.lang..", "java.util..", "org.jspecify.annotations")
                .check(PRODUCT);
    }

    private static String[] packages(int from, int to) {
        return PACKAGES.subList(from, to).stream()
                .map(name -> "dev.raze.editor." + name + "..")
                .toArray(String[]::new);
    }
}
