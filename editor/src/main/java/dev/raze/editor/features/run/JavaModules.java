package dev.raze.editor.features.run;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.project.FileWalker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the modules of a Maven or Gradle build, whose sources a stack trace names only by their package. */
final class JavaModules {
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    private static final Set<String> WITHOUT_MODULES = Set.of("src", "target", "build", "node_modules");

    private JavaModules() {}

    /** None unless the folder itself has a build file. */
    static List<Path> under(Path root, Progress progress) {
        if (BUILD_FILES.stream().noneMatch(name -> Files.exists(root.resolve(name)))) {
            return List.of();
        }
        Set<Path> modules = new LinkedHashSet<>();
        Predicate<FileWalker.Entry> leavesOut = entry -> {
            progress.report(0, 0);
            String name = String.valueOf(entry.path().getFileName());
            return entry.attributes().isDirectory() ? WITHOUT_MODULES.contains(name) : !BUILD_FILES.contains(name);
        };
        for (FileWalker.Entry file : new FileWalker(root, null, (folder, unreadable) -> {}, false, leavesOut)) {
            modules.add(file.path().getParent());
        }
        return List.copyOf(modules);
    }
}
