package dev.raze.editor;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitReference;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Follows the calls of the static initialisers that run in the image builder, whose results every user then gets. It
 * takes a lambda to run later, unless its method uses a stream or {@code forEach}.
 *
 * @param choices whether a package or class is initialised at build time
 */
record BuildTimeInitialisers(Map<String, Boolean> choices) {
    private static final Pattern MACHINE = Pattern.compile("""
            java\\.lang\\.(System\\.(?!arraycopy)|Runtime\\.|Process|Thread\\.|Math\\.random|ref\\.Cleaner)
            | java\\.io\\.(File|RandomAccessFile) | java\\.nio\\.(file\\.(?!\\w*Option|attribute\\.Posix)|channels)
            | java\\.(net|security)\\. | java\\.time\\.(Clock|InstantSource|\\w+\\.(now|systemDefault))
            | java\\.util\\.(\\w*Random|Date|Timer|UUID|logging|concurrent\\.\\w*Executor)
            | .*\\.(getDefault|defaultCharset)$
            """, Pattern.COMMENTS);

    /** From the options of native-image. */
    static BuildTimeInitialisers of(List<String> options) {
        Map<String, Boolean> choices = new HashMap<>();
        for (String option : options) {
            if (option.startsWith("--initialize-at-")) {
                for (String name : option.substring(option.indexOf('=') + 1).split(",", 0)) {
                    choices.put(name, option.contains("-build-time="));
                }
            }
        }
        return new BuildTimeInitialisers(choices);
    }

    /** Each use of the environment, the clock or a file, and of a class that must wait for run time. */
    Set<String> faults(JavaClasses product) {
        Set<String> faults = new TreeSet<>();
        for (JavaClass type : product) {
            // The property that NativeImage reads is the builder's own.
            if (isAtBuildTime(type) && !type.getSimpleName().equals("NativeImage")) {
                type.getAllRawSuperclasses().stream()
                        .filter(this::mustWait)
                        .forEach(parent -> faults.add(type.getName() + " extends " + parent.getName()));
                type.getStaticInitializer().ifPresent(start -> follow(type, start, new HashSet<>(), faults));
            }
        }
        return faults;
    }

    private void follow(JavaClass initialised, JavaCodeUnit code, Set<JavaCodeUnit> seen, Set<String> faults) {
        // Only a text of many megabytes goes to the spool, and the builder never prefers vectors.
        if (!seen.add(code) || code.getOwner().getSimpleName().matches("Spool|VectorScan|NativeImage")) {
            return;
        }
        boolean runsLambdas = code.getMethodCallsFromSelf().stream()
                .anyMatch(call -> !call.isDeclaredInLambda() && call.getName().matches("stream|forEach|range"));
        for (JavaAccess<?> use : code.getAccessesFromSelf()) {
            if (!runsLambdas && (use.isDeclaredInLambda() || use instanceof JavaCodeUnitReference<?>)) {
                continue;
            }
            String used = use.getTargetOwner().getName() + "." + use.getName();
            if (MACHINE.matcher(used).lookingAt() || mustWait(use.getTargetOwner())) {
                faults.add(initialised.getName() + " uses " + used + " at " + use.getSourceCodeLocation());
            } else if (used.startsWith("dev.raze.") && use.getTarget() instanceof CodeUnitAccessTarget called) {
                called.resolveMember().ifPresent(next -> follow(initialised, next, seen, faults));
            }
        }
    }

    /** The builder refuses to initialise a library's class, or one of ours that was left for run time. */
    private boolean mustWait(JavaClass type) {
        JavaClass base = type.getBaseComponentType();
        return !base.isPrimitive() && !base.getName().startsWith("java.") && !isAtBuildTime(base);
    }

    private boolean isAtBuildTime(JavaClass type) {
        return choices.keySet().stream()
                .filter(name -> (type.getName() + ".").startsWith(name + "."))
                .max(Comparator.comparing(String::length))
                .map(choices::get)
                .orElse(false);
    }
}
