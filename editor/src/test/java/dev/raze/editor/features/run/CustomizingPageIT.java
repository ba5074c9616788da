package dev.raze.editor.features.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes of docs/customizing.md, and hands a real terminal to programs. */
class CustomizingPageIT {
    private static final String NAME = "a $(b).py";

    @TempDir
    Path home;

    @Test
    void tidy() throws Exception {
        try (PtyRun raze = start(recipe("tidy"))) {
            raze.type("two  ").press("enter", "alt-u").await("Saved");
        }
        assertThat(home.resolve(NAME)).hasContent("two\none\n");
    }

    @Test
    void testFile() throws Exception {
        program("pytest", "echo \"$(cat \"$1\") at $RAZE_LINE:$RAZE_COLUMN has $RAZE_SELECTION\"");
        try (PtyRun raze = start(recipe("test-file"))) {
            run(raze.type("x").press("shift-right", "shift-right"), "test-file").await("xone at 1:2 has on");
        }
    }

    @Test
    void addParts() throws Exception {
        program("git", "printf 'Stage? '; read -r answer; echo \"$1 $2 $answer\" >\"$3\"");
        try (PtyRun raze = start(recipe("add-parts"))) {
            run(raze, "add-parts")
                    .await("Stage?")
                    .type("yes\r")
                    .await("Press Enter")
                    .type("\r")
                    .await("add -p yes");
        }
    }

    @Test
    void aSnippetAndAutoSave() throws Exception {
        try (PtyRun raze = start(recipe("auto-save") + recipe("snippets"))) {
            raze.press("ctrl-end")
                    .type("main")
                    .await("main")
                    .press("tab")
                    .await("__main__")
                    .awaitGone("[+]");
        }
        assertThat(home.resolve(NAME)).hasContent("one\nif __name__ == \"__main__\":\n    main()");
    }

    @Test
    void theTerminalIsRightAfterAProgramIsInterruptedOrKilled() throws Exception {
        try (PtyRun raze = start("")) {
            run(raze, "shell echo wait$((1+1)); exec sleep 60")
                    .await("wait2")
                    .resize(70, 20)
                    .type("\003");
            raze.await("Press Enter").type("\r").await("status 130");
            run(raze, "shell stty raw -echo; kill -9 $$").await("the pause", () -> count(raze, "Press Enter") == 2);
            raze.type("\r").await("status 137");
            run(raze, "shell").await("ready>").type("kill -9 $$\r").await("UTF-8");
            raze.type("x").await("xone").press("ctrl-s").await("Saved");
            assertThat(raze.press("ctrl-q").awaitExit()).isZero();
            raze.awaitRestored();
        }
    }

    private PtyRun start(String config) throws Exception {
        Files.writeString(Files.createDirectories(home.resolve(".config/raze")).resolve("config.toml"), config);
        Files.writeString(home.resolve(NAME), "one\n");
        ProcessBuilder command = Installation.raze(home, NAME);
        command.environment().merge("PATH", home + ":", (rest, first) -> first + rest);
        command.environment().put("PS1", "ready>");
        return PtyRun.start(command).await("one");
    }

    private void program(String name, String script) throws IOException {
        assertThat(Files.writeString(home.resolve(name), "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private static PtyRun run(PtyRun raze, String command) throws IOException {
        return raze.press("ctrl-p").paste(command).press("enter");
    }

    private static int count(PtyRun raze, String text) {
        return raze.output().split(text, -1).length - 1;
    }

    private static String recipe(String word) throws IOException {
        return Pattern.compile("(?s)```toml\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/customizing.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(word))
                .findFirst()
                .orElseThrow();
    }
}
