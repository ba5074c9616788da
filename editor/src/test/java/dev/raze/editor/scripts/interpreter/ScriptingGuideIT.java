package dev.raze.editor.scripts.interpreter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of docs/scripting.md and docs/recipes.md through the launcher. */
@Timeout(120)
class ScriptingGuideIT {
    private static final Path BIN = Installation.PROGRAM.getParent();
    private static final String SAMPLE = "a banana \nx and a\nbegin a\nmax\t\nend\n\nlast a\n";

    @TempDir
    Path home;

    static Stream<String> transcripts() throws IOException {
        return find("(?s)```console\n(.*?)```", guide()).map(block -> block.group(1));
    }

    static Stream<Arguments> idioms() throws IOException {
        return find("(?m)^\\| (.+) \\| `(.+)` \\| `.+` \\| `(.+)` \\|$", guide())
                .map(row -> Arguments.of(row.group(1), row.group(2), row.group(3)));
    }

    /** The guide shows its input files with {@code cat}, so that is where they are made. */
    @ParameterizedTest(name = "transcript {index}")
    @MethodSource("transcripts")
    void eachCommandPrintsWhatTheGuideShows(String transcript) throws Exception {
        assumeTrue(!transcript.contains("$ git ") || shell("git --version", "").startsWith("git version"), "needs git");
        for (MatchResult step :
                find("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)", transcript).toList()) {
            String command = step.group(1);
            if (command.startsWith("cat ")) {
                Path file = home.resolve(command.substring("cat ".length()));
                Files.createDirectories(file.getParent());
                Files.writeString(file, step.group(2));
            } else {
                assertThat(shell(command, "")).as(command).isEqualTo(step.group(2));
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("idioms")
    void eachIdiomDoesWhatSedDoes(String job, String sed, String raze) throws Exception {
        assumeTrue(shell("sed --version", "").contains("GNU"), "the table is in GNU sed's dialect");
        Files.writeString(home.resolve("sample"), SAMPLE);
        assertThat(shell("raze -e \"$1\" sample", raze))
                .as(job)
                .isEqualTo(shell("sed -e \"$1\" sample", sed))
                .isNotEqualTo(SAMPLE);
    }

    private String shell(String command, String argument) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command, "sh", argument)
                .directory(home.toFile())
                .redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.put("PATH", BIN + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("XDG_CONFIG_HOME", home.resolve(".config").toString());
        environment.put("XDG_STATE_HOME", home.resolve(".state").toString());
        environment.put("RAZE_ARCHIVE", "off");
        environment.keySet().removeIf(name -> name.startsWith("GIT_"));
        environment.put("GIT_CONFIG_GLOBAL", "/dev/null");
        environment.put("GIT_CONFIG_NOSYSTEM", "1");
        for (String role : List.of("GIT_AUTHOR", "GIT_COMMITTER")) {
            environment.put(role + "_NAME", "test");
            environment.put(role + "_EMAIL", "test@example.org");
        }
        environment.remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }

    private static String guide() throws IOException {
        return Files.readString(Path.of("../docs/scripting.md")) + Files.readString(Path.of("../docs/recipes.md"));
    }

    private static Stream<MatchResult> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results();
    }
}
