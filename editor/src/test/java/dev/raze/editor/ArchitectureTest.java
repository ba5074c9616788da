package dev.raze.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the order of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> GROUPS =
            List.of("engine", "storage", "scripts", "display", "workbench", "features", "lsp", "start");

    /** The only features that another feature, or a language server's, may use. */
    private static final List<String> SHARED_FEATURES =
            List.of("files", "review", "places", "find", "completion", "formatting", "timeline", "compare");

    private static final String EDITOR = "dev.raze.editor.";

    private static final String LIBRARY = "dev.raze.raz..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.raze");

    @Test
    void eachGroupUsesOnlyEarlierOnes() {
        for (int index = 0; index < GROUPS.size() - 1; index++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(groups(index, index + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(groups(index + 1, GROUPS.size()))
                    .check(PRODUCT);
        }
    }

    @Test
    void everyClassIsInAPackageOfAGroup() {
        assertThat(topLevelClasses().map(JavaClass::getPackageName).distinct())
                .allMatch(name -> name.equals("dev.raze.raz")
                        || name.matches(EDITOR + "(" + String.join("|", GROUPS) + ")\\.\\w+"));
    }

    @Test
    void noPackagesUseEachOther() {
        slices().matching(EDITOR + "(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheSharedFeaturesAreUsedByOthers() {
        String features = EDITOR + "features.";
        assertThat(PRODUCT.stream()
                        .filter(user -> !user.getPackageName().startsWith(EDITOR + "start."))
                        .flatMap(user -> user.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> {
                    String used = use.getTargetClass().getPackageName();
                    return used.startsWith(features)
                            && !used.equals(use.getOriginClass().getPackageName())
                            && !SHARED_FEATURES.contains(used.substring(features.length()));
                })
                .isEmpty();
    }

    @Test
    void noFieldIsPublicAndMutable() {
        fields().that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage(EDITOR + ".")
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void onlyTheExecutorGivesABufferAnotherDocument() {
        noClasses()
                .that()
                .doNotHaveSimpleName("CommandExecutor")
                .should()
                .callMethod(Workspace.class, "update", BufferChange.class)
                .check(PRODUCT);
    }

    @Test
    void stateForABufferLivesOnTheBuffer() {
        String buffer = Pattern.quote(Buffer.class.getName());
        assertThat(PRODUCT.stream().flatMap(type -> type.getFields().stream()))
                .filteredOn(field -> field.getType().getName().matches(".*(Map|Set)<" + buffer + "[,>].*"))
                .isEmpty();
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

    @Test
    void whatIsInitialisedInTheImageBuilderDependsOnNothingOfThatMachine() throws IOException {
        assertThat(BuildTimeInitialisers.of(Files.readAllLines(Path.of("src/native/options")))
                        .faults(PRODUCT))
                .as("make the field lazy, or add its class to --initialize-at-run-time in editor/src/native/options")
                .isEmpty();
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

    private static String[] groups(int from, int to) {
        return GROUPS.subList(from, to).stream()
                .map(name -> EDITOR + name + "..")
                .toArray(String[]::new);
    }
}
