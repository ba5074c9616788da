package dev.raze.editor.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Runs the editor and a script on scratch files, and prints the classes and lambdas that they needed: the list from
 * which the JVM makes its class-data archive. The arguments are the jar, then the command that starts a JVM.
 */
final class ClassListGenerator {
    private static final int TIME_LIMIT_SECONDS = 15;

    private static final String SAMPLE = """
            /** A sample: é, 中 and 🍕. */
            class Sample {
            \tString word = "one two"; // 42
            }
            """.repeat(40);

    private static final String SETTINGS = "theme = \"default\"\n";
    private static final String EDITORCONFIG = "root = true\n[*.java]\nindent_style = tab\n";

    private static final String SCRIPT = """
            replace "one" "three"; replace /(t\\w+) two/i "$1!"
            each /^class/ { upper }; try { find "word"; line-end; insert "x"; undo }
            """;

    /** Typing, motion, selection, the clipboard, undo, a paste, find, save and quit. */
    private static final List<String> KEYS = List.of(
            "a é\r\177",
            "\033[B\033[F\033[1;5F\033[5~\033[1;5H\033[<0;9;2M\033[<0;9;2m\033[<65;9;2M",
            "\033[1;6C\003\026\032\031\033[200~b\033[201~",
            "\006word",
            "\r",
            "\023",
            "\021");

    private final String jar;
    private final List<String> java;
    private final Path scratchFolder;
    private final List<Path> lists = new ArrayList<>();

    private ClassListGenerator(String jar, List<String> java, Path scratchFolder) {
        this.jar = jar;
        this.java = java;
        this.scratchFolder = scratchFolder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratchFolder = Files.createDirectory(Path.of("stage").toAbsolutePath());
        try {
            ClassListGenerator generator =
                    new ClassListGenerator(args[0], List.of(args).subList(1, args.length), scratchFolder);
            generator.runWorkload();
            System.out.println(String.join("\n", generator.classList()));
        } finally {
            try (Stream<Path> files = Files.walk(scratchFolder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void runWorkload() throws IOException, InterruptedException {
        Files.writeString(scratchFolder.resolve("Edited.java"), SAMPLE);
        Files.writeString(scratchFolder.resolve("scripted.txt"), SAMPLE);
        Files.writeString(scratchFolder.resolve(".editorconfig"), EDITORCONFIG);
        Files.writeString(
                Files.createDirectories(scratchFolder.resolve(".config/raze")).resolve("config.toml"), SETTINGS);
        Process script = raze("-i", "-e", SCRIPT, "scripted.txt").start();
        try (PtyDriver driver = PtyDriver.start(raze("Edited.java"))) {
            driver.type(KEYS, TIME_LIMIT_SECONDS);
        } catch (IOException | LinkageError noPseudoTerminal) {
            // The archive then holds less, and still helps.
        } finally {
            script.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS);
            script.destroyForcibly().waitFor();
        }
    }

    /** A run that sees nothing of the user's: no settings, no history, no clipboard. */
    private ProcessBuilder raze(String... arguments) {
        Path list = scratchFolder.resolve(lists.size() + ".list");
        lists.add(list);
        List<String> command = new ArrayList<>(java);
        command.addAll(
                List.of("-XX:DumpLoadedClassList=" + list.getFileName(), "-XX:TieredStopAtLevel=1", "-jar", jar));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratchFolder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(Set.of("LC_ALL", "LC_CTYPE", "LANG", "LD_LIBRARY_PATH"));
        environment.putAll(
                Map.of("HOME", scratchFolder.toString(), "TERM", "xterm-256color", "PATH", scratchFolder.toString()));
        return builder;
    }

    private Set<String> classList() throws IOException {
        Set<String> entries = new LinkedHashSet<>();
        for (Path list : lists) {
            for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
                // Each run numbers its classes, and only those of other class loaders need the numbers.
                if (!line.contains(" source: ")) {
                    entries.add(line.replaceFirst(" id: \\d+$", ""));
                }
            }
        }
        try (JarFile own = new JarFile(jar)) {
            own.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .forEach(name -> entries.add(name.substring(0, name.lastIndexOf('.'))));
        }
        return entries;
    }
}
