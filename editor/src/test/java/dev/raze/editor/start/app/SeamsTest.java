package dev.raze.editor.start.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Environment;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Question;
import dev.raze.editor.workbench.ui.ShownPane;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What features can count on from the core. */
class SeamsTest {
    @TempDir
    Path home;

    @Test
    void aListenerHearsABuffersWholeLife() {
        try (Driver raze = Driver.editing(home, "|")) {
            List<String> heard = new ArrayList<>();
            raze.editor.workspace.listen(new BufferListener() {
                @Override
                public void opened(Buffer buffer) {
                    heard.add("opened " + buffer.name());
                }

                @Override
                public void changed(BufferChange change) {
                    if (!change.delta().isEmpty()) {
                        heard.add("changed to " + change.after().text());
                    }
                }

                @Override
                public void saved(Buffer buffer) {
                    heard.add("saved " + buffer.name());
                }

                @Override
                public void closed(Buffer buffer) {
                    heard.add("closed " + buffer.name());
                }
            });
            raze.run("open 'g.txt'").type("x").press("ctrl-s ctrl-w");
            assertThat(heard)
                    .containsExactly("opened f.txt", "opened g.txt", "changed to x", "saved g.txt", "closed g.txt");
        }
    }

    @Test
    void aListenerThatFailsDoesNotKeepTheNextFromHearing() {
        try (Driver raze = Driver.editing(home, "|")) {
            List<String> heard = new ArrayList<>();
            for (String name : List.of("first", "second")) {
                raze.editor.workspace.listen(new BufferListener() {
                    @Override
                    public void saved(Buffer buffer) {
                        heard.add(name);
                        throw new Failure(name + " failed");
                    }
                });
            }
            assertThat(raze.press("ctrl-s").screen()).contains("first failed; second failed");
            assertThat(heard).containsExactly("first", "second");
        }
    }

    @Test
    void aBufferThatIsNotShownTakesACommit() {
        try (Driver raze = Driver.editing(home, "a|")) {
            Buffer hidden = raze.editor.buffer();
            State state = raze.press("ctrl-n").editor.executor.awaitState(hidden);
            raze.editor.executor.commit(
                    hidden,
                    Block.of(),
                    state.apply(
                            Change.on(state.text()).replace(0, 0, Text.of(">")).build()));
            assertThat(raze.text()).isEmpty();
            assertThat(raze.press("ctrl-w").marked()).isEqualTo(">a|");
            assertThat(raze.press("ctrl-z").text()).isEqualTo("a");
        }
    }

    @Test
    void anOverlayComesBackWhenTheOneOverItCloses() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.press("ctrl-g").type("12").editor.overlays.open(Question.confirm(raze.editor, "Sure?", () -> {}));
            assertThat(raze.press("x").screen()).contains("Sure?").doesNotContain("Go to line");
            assertThat(raze.press("n").screen()).contains("Go to line: 12");
        }
    }

    @Test
    void drawingNeitherScrollsNorLetsProvidersStartWork() {
        try (Driver raze = Driver.editing(home, "|" + "line\n".repeat(100))) {
            List<Long> prepared = new ArrayList<>();
            raze.app.screen.addDecorations(new DecorationProvider() {
                @Override
                public void prepare(ShownPane shown) {
                    prepared.add(shown.firstLine());
                }

                @Override
                public Decorations decorate(ShownPane shown) {
                    return Decorations.NONE;
                }
            });
            raze.editor.executor.run("doc-end");
            raze.app.screen.draw();
            assertThat(raze.editor.pane().viewport()).isEqualTo(Viewport.START);
            assertThat(prepared).isEmpty();
            raze.app.screen.update();
            assertThat(raze.editor.pane().viewport()).isNotEqualTo(Viewport.START);
            assertThat(prepared).hasSize(1);
        }
    }

    @Test
    void theWarmUpWritesNothing() {
        WarmUp.type(
                Text.of("text"),
                Language.RAZE,
                Settings.DEFAULT,
                new Environment(home, home, home, null, InstantSource.system()));
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aPauseEndsAnUndoStep() {
        try (Driver raze = Driver.editing(home, "|")) {
            assertThat(raze.type("ab")
                            .after(Duration.ofMinutes(1))
                            .type("cd")
                            .press("ctrl-z")
                            .text())
                    .isEqualTo("ab");
        }
    }

    @Test
    void aPasteInsideABlockReadsTheSystemClipboard() {
        try (Driver raze = Driver.editing(home, "[old|]")) {
            raze.press("ctrl-x").console.copyToClipboard(Utf8.encode("new"));
            assertThat(raze.run("repeat 2 { paste }").text()).isEqualTo("newnew");
        }
    }

    @Test
    void aReloadKeepsEveryPanesCursorOnItsLine() {
        try (Driver raze = Driver.editing(home, "a\nb|\nc\nd\ne\n")) {
            raze.run("split-right; down 2");
            Driver.write(home, "f.txt", "new\na\nb\nc\nd\nlast\n");
            assertThat(raze.run("reload").marked()).contains("d|");
            assertThat(raze.press("f6").marked()).contains("b|");
        }
    }

    @Test
    void aReloadIsPartOfARecording() {
        try (Driver raze = Driver.editing(home, "a|")) {
            raze.press("f7").type("x").run("reload").type("y").press("f7 f8");
            assertThat(raze.text()).isEqualTo("ayy");
        }
    }

    @Test
    void forgetHistoryLeavesARecordingRunning() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.press("f7").type("a").run("forget-history").press("n").type("b");
            raze.run("forget-history").press("y").type("c").press("f7 f8");
            assertThat(raze.text()).isEqualTo("abcabc");
        }
    }
}
