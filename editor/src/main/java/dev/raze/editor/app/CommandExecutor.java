package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.History;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Position;
import dev.raze.editor.command.State;
import dev.raze.editor.command.Trait;
import dev.raze.editor.script.Runner;
import dev.raze.editor.script.ScriptFailure;
import dev.raze.editor.script.ScriptSummary;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;

/** Runs commands on the focused buffer, and is the one way in which its document changes. */
final class CommandExecutor {
    /** With more cursors than this even typing goes to another thread, where Esc can stop it. */
    private static final int FEW_CURSORS = 100;

    private static final int LONGEST_MESSAGE = 200;

    private final Editor editor;
    private final UndoGrouper typing = new UndoGrouper();

    CommandExecutor(Editor editor) {
        this.editor = editor;
    }

    /** What a command starts from. It waits for the file to load, if it has not yet. */
    State state() {
        Buffer buffer = editor.buffer();
        editor.opening.finish(buffer);
        editor.safekeeping.awaitPast(buffer, false);
        return stateOf(buffer);
    }

    State stateOf(Buffer buffer) {
        Document document = buffer.document().atTime(System.currentTimeMillis());
        return new State(document, buffer.conventions, editor.clipboard.pieces(), Text.EMPTY);
    }

    void run(String command, Object... args) {
        run(Block.of(Vocabulary.registry().call(command, args)));
    }

    /** Runs commands as one undo step, which may be part of a longer one if they are typing. */
    void run(Block block) {
        if (block.calls().isEmpty() || ranEarly(block)) {
            return;
        }
        ScriptSummary summary = ScriptSummary.of(block, editor.environment.macros());
        if (summary.has(Trait.READS_CLIPBOARD)) {
            editor.clipboard.fetch(editor.buffer().conventions.ending());
        }
        if (summary.has(Trait.NEEDS_HISTORY)) {
            editor.safekeeping.awaitPast(editor.buffer(), true);
        }
        State before = state();
        State after = UndoGrouper.isLocal(block) && before.selections().size() <= FEW_CURSORS
                ? execute(block, before, Progress.NONE)
                : editor.jobs.await("Working", progress -> execute(block, before, progress));
        commit(block, after.with(typing.grouped(block, before.document(), after.document())));
    }

    void endTyping() {
        typing.interrupt();
    }

    /** Moves the cursors in a way that no command names, as a click does. */
    void select(Selections selections) {
        Buffer buffer = editor.buffer();
        if (buffer.loading != null) {
            buffer.loading.remember(state -> state.select(selections.within(state.text())));
        }
        commit(Block.of(), stateOf(buffer).select(selections));
    }

    void goTo(Position position) {
        run("goto", position.within(state().text()));
    }

    /**
     * Makes a state that came from {@link #state} the focused buffer's.
     *
     * @param intent the commands that a recording should hold, if they have this effect
     */
    void commit(Block intent, State after) {
        Buffer buffer = editor.buffer();
        Document before = buffer.document();
        boolean edits = after.document().history().current().id()
                != before.history().current().id();
        if (edits && buffer.access != Buffer.Access.EDITABLE) {
            throw new Failure(buffer.name + " is read-only");
        }
        typing.committed(after.document());
        State settled = edits ? withItsOwnEnding(before.text(), after) : after;
        editor.recording.record(buffer, intent, after.document().deltaSince(before), settled);
        editor.clipboard.store(after.clipboard(), after.conventions().ending());
        buffer.conventions = settled.conventions();
        update(buffer, after.document());
        editor.pane().following = true;
        showPrinted(after.printed());
    }

    /** Gives any buffer a document that came from its present one. */
    void update(Buffer buffer, Document document) {
        Delta delta = document.deltaSince(buffer.document());
        editor.workspace.update(buffer, editor.recording.isOn(buffer) ? document : document.withoutDeltaLog(), delta);
        editor.safekeeping.edited(buffer);
    }

    private State execute(Block block, State before, Progress progress) {
        try {
            State after = new Runner(editor.environment.macros(), progress).run(block, before);
            return after.with(after.document().asOneStepSince(before.document()));
        } catch (ScriptFailure failure) {
            // Nobody needs the line and column of a key's only command.
            String place = block.calls().get(0).origin() + ": ";
            String message = String.valueOf(failure.getMessage());
            throw message.startsWith(place) ? new Failure(message.substring(place.length())) : failure;
        }
    }

    /** While a file loads, typing and small moves work on its head, and are done again on the whole. */
    private boolean ranEarly(Block block) {
        Buffer buffer = editor.buffer();
        PendingLoad loading = buffer.loading;
        if (loading == null || !UndoGrouper.isLocal(block)) {
            return false;
        }
        State after = execute(block, stateOf(buffer), Progress.NONE);
        if (PendingLoad.nearsEnd(after)) {
            return false;
        }
        commit(block, after);
        loading.remember(state -> execute(block, state, Progress.NONE));
        return true;
    }

    /** Undoing a conversion of line endings has to take back what new lines get, too. */
    private static State withItsOwnEnding(Text before, State after) {
        History history = after.document().history();
        if (history.current().delta().size() < 2
                && history.current().id() == history.newest().id()) {
            return after;
        }
        Ending first = after.text().atLine(0).line().ending();
        Ending last = after.text()
                .atLine(Math.max(0, after.text().lineCount() - 2))
                .line()
                .ending();
        boolean converted = first == last
                && first != Ending.NONE
                && first != before.atLine(0).line().ending();
        return converted ? after.with(after.conventions().with(first)) : after;
    }

    private void showPrinted(Text printed) {
        if (printed.lineCount() > 2 || printed.length() > LONGEST_MESSAGE) {
            editor.opening.page("output", printed, Language.PLAIN);
        } else if (printed.length() > 0) {
            editor.say(printed.atLine(0).line().toString());
        }
    }
}
