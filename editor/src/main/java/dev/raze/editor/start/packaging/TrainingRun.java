package dev.raze.editor.start.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sets up scratch files, and types at a {@link Workload} while its JVM records the classes and lambdas that it needs. */
final class TrainingRun {
    private static final String SAMPLE = """
            /** A sample: é, 中 and 🍕. */
            class Sample {
            \tString word = "one two"; // 42
            }
            """.repeat(40);

    private static final String SETTINGS = "theme = \"default\"\n[keys]\nf12 = \"upper\"\n";

    /** Unlike the settings, this needs the TOML library. */
    private static final String LANGUAGE = "files = \"*.sample\"\nstrings = [\"'\"]\n";

    private static final String EDITORCONFIG = "root = true\n[*.java]\nindent_style = tab\n";

    /** Typing, motion, selection, the clipboard, undo, a paste, find, save and quit. */
    private static final List<String> KEYS = List.of(
            "a é\r\177",
            "\033[B\033[F\033[1;5F\033[5~\033[1;5H\033[<0;9;2M\033[<0;9;2m\033[<65;9;2M",
            "\033[1;6C\003\026\032\031\033[200~b\033[201~",
            "\006word",
            "\r",
            "\023",
            "\021");

    private TrainingRun() {}

    /** The run sees nothing of the user's: no settings, no history, no clipboard. */
    static void run(ProcessBuilder workload, Path home) throws IOException, InterruptedException {
        Files.writeString(home.resolve(Workload.EDITED), SAMPLE);
        Files.writeString(home.resolve(Workload.SCRIPTED), SAMPLE);
        Files.writeString(home.resolve(".editorconfig"), EDITORCONFIG);
        Path languages = Files.createDirectories(home.resolve(".config/raze/languages"));
        Files.writeString(languages.resolve("sample.toml"), LANGUAGE);
        Files.writeString(languages.resolveSibling("config.toml"), SETTINGS);
        Map<String, String> environment = workload.directory(home.toFile()).environment();
        environment.keySet().retainAll(Set.of("LC_ALL", "LC_CTYPE", "LANG", "LD_LIBRARY_PATH", "MALLOC_ARENA_MAX"));
        environment.putAll(Map.of("HOME", home.toString(), "TERM", "xterm-256color", "PATH", home.toString()));
        int exitCode;
        try (PtyDriver driver = PtyDriver.start(workload)) {
            exitCode = driver.type(KEYS);
        } catch (LinkageError noPseudoTerminal) {
            // The archive then holds less, and still helps.
            exitCode = workload.start().waitFor();
        }
        if (exitCode != 0) {
            throw new IOException("the training run ended with " + exitCode);
        }
    }
}
