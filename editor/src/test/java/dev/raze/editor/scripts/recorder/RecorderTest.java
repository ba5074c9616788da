package dev.raze.editor.scripts.recorder;

import static dev.raze.editor.scripts.interpreter.Scripted.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Printer;
import dev.raze.editor.scripts.interpreter.Quoting;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.scripts.interpreter.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    private static final String[] PIECES = {
        "a", "word ", "\t", "  ", "\n", "\r\n", "\r", "\u0301", "一", "\uDCC3", "\uDCA9", "🇫", "(", "\033", "\""
    };
    private static final String[] ACTIONS = """
            left, right, up, down, down 3, word-left, word-right, line-home, line-end, doc-start, select right,
            select down, select word-left, select-line, select-word, add-cursor-below, single-cursor, newline,
            backspace, backspace, delete, delete-word-left, delete-line, duplicate-line, join-lines, indent, outdent,
            toggle-comment, upper, copy, cut, paste, paste, undo, undo, redo, earlier, later, find 'a',
            select-matches /\\w/, replace 'a' 'bb', insert 'x'; undo 2""".split(",\\s", -1);

    private State state;
    private Recorder recorder;

    @Test
    void typingIsOneInsertWithItsTyposGone() {
        start("");
        act("insert 'h'", "insert 'o'", "backspace", "insert 'i'", "insert '\u0301'", "backspace", "insert 'a'");
        act("left", "insert 'x'", "backspace");
        assertRecorded("insert \"ha\"; left");
    }

    @Test
    void repeatedMovesHaveACount() {
        start("one two\nthree\nfour\nfive\n");
        act("down", "down 2", "select right", "select right", "delete", "line-end", "line-end");
        assertRecorded("down 3; select right 2; delete; line-end");
    }

    @Test
    void aCommandThatDidNothingHereIsKeptForOtherText() {
        start("a");
        act("line-start", "replace 'absent' ''");
        assertRecorded("line-start; replace \"absent\" \"\"");
    }

    @Test
    void aPasteIsACommandOnlyIfTheCopyWasRecordedToo() {
        start(Marked.parse("a\r\n").withClipboard(List.of(Text.of("old\r\n"))));
        act("paste", "select right", "copy", "line-end", "paste");
        assertRecorded("insert \"old\\n\"; select right; copy; line-end; paste");
    }

    @Test
    void aSettingIsWrittenOnceAndOnlyIfItMatters() {
        start(Marked.parse("a\nb\n")
                .with(Conventions.standard(Ending.LF)
                        .withTabWidth(8)
                        .withIndent("  ")
                        .withComment(new Conventions.Comment("--", ""))));
        act("indent", "down", "indent", "toggle-comment");
        assertRecorded("detect-indent \"  \"; indent; down; indent; comment-with \"--\"; toggle-comment");
    }

    @Test
    void whatWasUndoneIsLeftOut() {
        start("a\nb\n");
        act("down", "insert 'x'", "delete-line", "undo", "undo", "redo");
        assertRecorded("down; insert \"x\"");
    }

    @Test
    void anUndoOfAnEarlierEditIsWrittenAsItsEffect() {
        start(Scripted.run("a", "insert 'xy'"));
        act("undo");
        assertRecorded("backspace 2");
    }

    @Test
    void aDragIsItsTwoEnds() {
        start("one\ntwo\n");
        for (Selection dragged : List.of(Selection.at(1), Selection.at(4), Selection.of(4, 5), Selection.of(4, 7))) {
            happen(state.select(Selections.of(dragged)));
        }
        assertRecorded("goto 2; select goto 2:4");
    }

    @Test
    void aShellCommandIsNotRunAgain(@TempDir Path folder) {
        Path log = folder.resolve("log");
        String pipe = "pipe \"echo ran >> '" + log + "'; tr a b\"";
        start("a");
        act(pipe, "insert 'c'");
        assertRecorded(pipe + "; insert \"c\"");
        assertThat(log).hasContent("ran\n");
    }

    @Test
    void anEditTooLargeToWriteDownIsRefused() {
        start(Marked.parse("").withClipboard(List.of(Text.of(new byte[17 << 20]))));
        act("insert 'a'");
        assertThatThrownBy(() -> act("paste")).hasMessage("an edit of more than 16 MB cannot be recorded");
        assertRecorded("insert \"a\"");
    }

    @Test
    void aRecordingGivesTheSameBytesWithNoEditor() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
            Random random = new Random(seed);
            start(someEditor(random));
            State bare = State.of(state.text(), state.conventions().ending());
            for (int action = 0; action < 30; action++) {
                doAnything(random);
            }
            String source = recorder.finish().source();
            assertThat(Scripted.run(bare, source, Progress.NONE).text().toString())
                    .as("seed %d:%n%s", seed, source)
                    .isEqualTo(state.text().toString());
        }
    }

    /** With settings, a clipboard and a history that no script has. */
    private static State someEditor(Random random) {
        Ending ending = List.of(Ending.LF, Ending.CRLF, Ending.CR).get(random.nextInt(3));
        String indent = random.nextBoolean() ? "\t" : null;
        State opened = State.of(Text.of(someText(random, 25)), ending)
                .with(Conventions.standard(ending)
                        .withTabWidth(2 + random.nextInt(7))
                        .withIndent(indent)
                        .withComment(new Conventions.Comment("<!--", "-->")))
                .withClipboard(List.of(Text.of(someText(random, 4))));
        return Scripted.run(opened, "down; delete 3; insert 'before'; doc-start", Progress.NONE);
    }

    private void doAnything(Random random) {
        Text text = state.text();
        long from = random.nextLong(text.length() + 1);
        long to = Math.min(text.length(), from + random.nextInt(5));
        switch (random.nextInt(12)) {
            case 0 ->
                happen(state.select(Selections.of(Selection.of(
                        text.at(to).snapped().offset(), text.at(from).snapped().offset()))));
            case 1 ->
                happen(state.apply(Change.on(text)
                        .replace(from, to, Text.of(someText(random, 2)))
                        .build()));
            case 2, 3, 4 -> {
                act("insert " + Quoting.string(someText(random, 1)));
                state = random.nextBoolean() ? state.with(state.document().joinLastSteps()) : state;
            }
            default -> act(ACTIONS[random.nextInt(ACTIONS.length)]);
        }
    }

    private static String someText(Random random, int pieces) {
        StringBuilder text = new StringBuilder();
        random.ints(pieces, 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
        return text.toString();
    }

    private void start(String marked) {
        start(Marked.parse(marked));
    }

    private void start(State start) {
        state = start;
        recorder = new Recorder(Scripts.registry(), Scripted::noMacros, start);
    }

    private void act(String... actions) {
        for (String action : actions) {
            State before = state;
            try {
                state = Scripted.run(state, action, Progress.NONE);
            } catch (Failure nothingHappened) {
                continue;
            }
            recorder.record(parse(action), state.document().deltaSince(before.document()), state);
        }
    }

    private void happen(State after) {
        recorder.record(Block.of(), after.document().deltaSince(state.document()), after);
        state = after;
    }

    private void assertRecorded(String source) {
        assertThat(Printer.print(recorder.finish().block()).strip().replace("\n", "; "))
                .isEqualTo(source);
    }
}
