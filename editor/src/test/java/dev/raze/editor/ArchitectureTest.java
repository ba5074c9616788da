package dev.raze.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the order of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> PACKAGES = List.of(
            "base",
            "text",
            "change",
            "diff",
            "syntax",
            "code",
            "search",
            "compression",
            "charset",
            "file",
            "pipe",
            "save",
            "command",
            "structure",
            "builtin",
            "script",
            "recorder",
            "view",
            "terminal",
            "config",
            "git",
            "project",
            "store",
            "journal",
            "history",
            "batch",
            "task",
            "workspace",
            "keys",
            "core",
            "ui",
            "files",
            "recovery",
            "review",
            "find",
            "filter",
            "highlight",
            "typing",
            "completion",
            "formatting",
            "folding",
            "navigation",
            "panes",
            "explorer",
            "session",
            "follow",
            "macro",
            "run",
            "versions",
            "vcs",
            "lsp",
            "servers",
            "diagnostics",
            "symbols",
            "assist",
            "refactor",
            "settings",
            "tutor",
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

    @Test
    void noPackageHasMoreThanThirtyFiles() {
        assertThat(topLevelClasses().collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, count) ->
                        assertThat(count + 1).as(name + ", with package-info").isLessThanOrEqualTo(30));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevelClasses().map(JavaClass::getSimpleName).toList()).doesNotHaveDuplicates();
    }

    @Test
    void noCycleHasMoreThanTwelveClasses() {
        Map<String, Set<String>> uses = new HashMap<>();
        for (JavaClass user : PRODUCT) {
            Set<String> used = uses.computeIfAbsent(fileOf(user), unused -> new HashSet<>());
            user.getDirectDependenciesFromSelf().forEach(use -> used.add(fileOf(use.getTargetClass())));
        }
        Map<String, Set<String>> reached = new HashMap<>();
        uses.keySet().forEach(file -> reached.put(file, reachable(file, uses)));
        reached.forEach((file, others) -> {
            List<String> cycle = others.stream()
                    .filter(other -> reached.get(other).contains(file))
                    .toList();
            // The library's types are released, and are one recursive structure.
            assertThat(file.startsWith("dev.raze.raz.") ? List.of() : cycle).hasSizeLessThanOrEqualTo(12);
        });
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

    private static Stream<JavaClass> topLevelClasses() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("-info"));
    }

    private static String fileOf(JavaClass type) {
        return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
    }

    private static Set<String> reachable(String from, Map<String, Set<String>> uses) {
        Set<String> seen = new HashSet<>(Set.of(from));
        Deque<String> next = new ArrayDeque<>(seen);
        while (!next.isEmpty()) {
            for (String used : uses.get(next.remove())) {
                if (uses.containsKey(used) && seen.add(used)) {
                    next.add(used);
                }
            }
        }
        return seen;
    }

    private static String[] packages(int from, int to) {
        return PACKAGES.subList(from, to).stream()
                .map(name -> "dev.raze.editor." + name + "..")
                .toArray(String[]::new);
    }
}
