package dev.raze.editor.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server that rebuilds its copy from the changes that it is sent always has the editor's text. */
class ServerTextTest {
    private static final int STEPS = 150;
    /** The last five are invalid bytes, which make a character when the right ones meet. */
    private static final List<String> PIECES = List.of(
            "a", "word ", "é", "😀", "👩‍💻", "\n", "\r\n", "\r", "\f", "\u2028", "\uFFFD", "\uDCE2", "\uDC82",
            "\uDCAC", "\uDCF0", "\uDCFF");

    private static final List<String> KEYS = List.of(
            "left",
            "right",
            "up",
            "down",
            "shift-left",
            "shift-down",
            "ctrl-home",
            "ctrl-end",
            "esc",
            "enter",
            "backspace",
            "backspace",
            "delete",
            "delete",
            "ctrl-z",
            "ctrl-z",
            "ctrl-y",
            "ctrl-u",
            "ctrl-k",
            "alt-j",
            "alt-up",
            "alt-shift-down",
            "ctrl-d",
            "ctrl-x",
            "ctrl-v");
    private static final List<String> SCRIPTS = List.of(
            "try { select-matches 'a' }",
            "try { select-matches /^/ }",
            "replace 'a' ''",
            "replace /o/ \"\\r\"",
            "each 'é' { insert '😀'; left; insert 'é' }",
            "try { earlier 3 }",
            "line-endings CRLF",
            "play wrap");

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"utf-8, 1", "utf-16, 2", "utf-32, 3"})
    void theCopyEqualsTheTextThroughRandomEditing(String encoding, long seed) {
        Random random = new Random(seed + Long.getLong("seed", 0));
        Driver.write(home, "../config/macros/wrap.raze", "select-word; cut; insert \"(\\n\"; paste; insert ')'");
        try (FakeServer server = new FakeServer(home, encoding, "complete-while-typing = false");
                Driver driver = server.edit("m.c", "é😀 word\n".repeat(20) + pieces(random, 40))) {
            server.reply("textDocument/hover", "null");
            for (int step = 0; step < STEPS; step++) {
                edit(driver, random);
                if (random.nextInt(3) == 0) {
                    driver.press("alt-i");
                    server.take(driver, "textDocument/hover");
                    assertThat(server.text("m.c")).as("step " + step).isEqualTo(asSent(driver.text()));
                }
            }
            driver.paste("unasked").until(() -> server.text("m.c").equals(asSent(driver.text())));
            assertThat(server.all("textDocument/didChange")).hasSizeGreaterThan(20);
        }
    }

    @Test
    void aDeletionThatJoinsBytesIntoOneCharacterIsSentWhole() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "é😀\n".repeat(9) + "\uDCE2x\uDC82x\uDCAC\rx\n")) {
            driver.run("replace 'x' ''").until(() -> server.text("m.c").endsWith("\n€\r\n"));
            driver.press("ctrl-z").until(() -> server.text("m.c").endsWith("\n\uFFFDx\uFFFDx\uFFFD\rx\n"));
        }
    }

    @Test
    void aKeySendsOnlyItself() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "one\n😀two\n")) {
            driver.press("down end").type(";");
            assertThat(server.take(driver, "textDocument/didChange")
                            .getAsJsonObject("params")
                            .get("contentChanges"))
                    .isEqualTo(JsonParser.parseString("[{'range': " + FakeServer.range(1, 5, 5) + ", 'text': ';'}]"));
        }
    }

    @Test
    void savingUnderAnotherNameAndClosingAreAnnounced() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "int a;\n")) {
            driver.type(";").press("ctrl-s");
            server.take(driver, "textDocument/didSave");
            assertThat(server.text("m.c")).isEqualTo(";int a;\n");
            driver.run("save-as n.c").until(() -> server.text("n.c") != null);
            assertThat(server.text("m.c")).isNull();
            driver.run("open m.c").until(() -> server.text("m.c") != null);
            driver.press("ctrl-w").until(() -> server.text("m.c") == null);
            assertThat(server.processes()).hasSize(1);
        }
    }

    @Test
    void aTextIsTakenBackWhileItIsTooLong() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "a".repeat(99) + "\n")) {
            driver.run("repeat 17 { select-all; copy; doc-end; paste }").until(() -> server.text("m.c") == null);
            driver.press("alt-i").await("a text over 10 MB is not sent");
            driver.press("ctrl-z").until(() -> driver.text().equals(server.text("m.c")));
        }
    }

    private void edit(Driver driver, Random random) {
        int kind = driver.text().length() > 3000 ? 0 : random.nextInt(20);
        if (kind == 0) {
            Driver.write(home, "m.c", "é😀 word\n".repeat(20) + pieces(random, 40));
            driver.run("reload");
            if (driver.editor.overlays.top() != null) {
                driver.press("y");
            }
        } else if (kind < 4) {
            driver.run(SCRIPTS.get(random.nextInt(SCRIPTS.size())));
        } else if (kind < 10) {
            // Unlike typing, this puts in any bytes, and leaves line endings as they are.
            State state = driver.editor.executor.awaitState();
            Text inserted = Text.of(pieces(random, 3));
            Change.Builder change = Change.on(state.text());
            state.selections().all().forEach(one -> change.replace(one.from(), one.to(), inserted));
            driver.editor.executor.commit(Block.of(), state.apply(change.build()));
        } else {
            driver.press(KEYS.get(random.nextInt(KEYS.size())));
        }
    }

    private static String pieces(Random random, int count) {
        return random.ints(count, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }

    private static String asSent(String text) {
        return text.replaceAll("\\p{Cs}", "\uFFFD");
    }
}
