package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.ScriptTarget;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Warning;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.ScriptFailure;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.buffer.PendingLoad;
import dev.raze.editor.workbench.buffer.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs commands, and is the one way in which a buffer's document changes. */
public final class CommandExecutor {
    /** With more cursors than this even typing goes to another thread, where Esc can stop it. */
    public static final int FEW_CURSORS = 100;

    private static final int LONGEST_MESSAGE = 200;

    /** Reading the history of a text this small is too quick to notice, so the first command waits for it. */
    private static final long SMALL_TEXT = 1 << 20;

    /** While the stored history is being read: what will add it to the document. */
    private static final BufferField<CompletableFuture<UnaryOperator<Document>>> PENDING_HISTORY =
            BufferField.optional();

    private final Editor editor;
    private final UndoGrouper undoGrouper = new UndoGrouper();
    private final UndoStop undoStop = new UndoStop();

    CommandExecutor(Editor editor) {
        this.editor = editor;
    }

    /** What a command on the focused buffer starts from. */
    public State awaitState() {
        return awaitState(editor.buffer());
    }

    /** What a command starts from. It waits for the file to load, if it has not yet. */
    public State awaitState(Buffer buffer) {
        editor.awaitLoaded(buffer);
        if (buffer.text().length() < SMALL_TEXT) {
            awaitHistory(buffer);
        }
        return stateOf(buffer);
    }

    /** Says that a buffer's stored history is being read. It fits only the opened text, so nothing is appended meanwhile. */
    public void expectHistory(Buffer buffer, CompletableFuture<UnaryOperator<Document>> graft) {
        buffer.set(PENDING_HISTORY, graft);
    }

    /** Waits until a buffer has its whole text and its stored history. */
    public void awaitHistory(Buffer buffer) {
        editor.awaitLoaded(buffer);
        CompletableFuture<UnaryOperator<Document>> pending = buffer.find(PENDING_HISTORY);
        if (pending != null) {
            UnaryOperator<Document> graft = pending.isDone()
                    ? pending.join()
                    : editor.jobs.await("Reading the history", progress -> pending.join());
            buffer.remove(PENDING_HISTORY);
            Document grafted = graft.apply(buffer.document());
            update(
                    buffer,
                    buffer.cursorIsPlaced() ? grafted.select(buffer.document().selections()) : grafted);
        }
    }

    /** A buffer as it is, perhaps still only a file's head. */
    public State stateOf(Buffer buffer) {
        Document document = buffer.document().atTime(editor.now());
        return new State(
                document,
                buffer.conventions(),
                editor.clipboard.pieces(),
                Text.EMPTY,
                editor.values.of(buffer),
                null,
                null,
                null,
                ScriptTarget.UNNAMED);
    }

    public void run(String command, Object... args) {
        run(Block.of(editor.registry().call(command, args)));
    }

    /** Runs commands as one undo step, which may be part of a longer one if they are typing. */
    public void run(Block block) {
        if (block.calls().isEmpty()
                || ranOnHead(block, state -> execute(block, state, null, Progress.NONE, warning -> {}))) {
            return;
        }
        if (!UndoGrouper.isLocal(block)) {
            provideFor(block);
        }
        State before = awaitState();
        LineFilter filter = LineFilter.of(editor.buffer());
        List<Warning> warnings = new ArrayList<>();
        State after = UndoGrouper.isLocal(block)
                        && before.selections().size() <= FEW_CURSORS
                        && (filter == null || !filter.isSlowWith(before.selections()))
                ? execute(block, before, filter, Progress.NONE, warnings::add)
                : editor.jobs.await("Working", progress -> execute(block, before, filter, progress, warnings::add));
        if (undoStop.stops(block, editor.buffer(), after.document(), editor.now())) {
            editor.messages.info("This is the text as it was opened; undo again for its earlier history");
            return;
        }
        commit(block, after.with(undoGrouper.grouped(block, before.document(), after.document())));
        if (!warnings.isEmpty()) {
            editor.messages.info(warnings.get(0).message());
        }
    }

    /**
     * Makes a quick edit that a key does in place of its command. It is grouped for undo as that command is, and a
     * recording holds the command if that has the same effect.
     */
    public void runInPlaceOf(Block keystroke, UnaryOperator<State> edit) {
        UnaryOperator<State> step = before -> {
            State after = edit.apply(before);
            return after.with(after.document().asOneStepSince(before.document()));
        };
        LineFilter filter = LineFilter.of(editor.buffer());
        if (filter != null && filter.isSlowWith(editor.pane().selections())) {
            run(keystroke);
        } else if (!ranOnHead(keystroke, step)) {
            State before = awaitState();
            State after = step.apply(before);
            commit(keystroke, after.with(undoGrouper.grouped(keystroke, before.document(), after.document())));
        }
    }

    /** Keeps the next key out of the undo step of the typing so far. */
    public void endTyping() {
        undoGrouper.interrupt();
    }

    /** Moves the cursors in a way that no command names, as a click does. */
    public void select(Selections selections) {
        select(Block.of(), selections);
    }

    /** Likewise, where a recording should hold some commands if they have this effect. */
    public void select(Block intent, Selections selections) {
        Buffer buffer = editor.buffer();
        if (buffer.loading() != null) {
            buffer.loading().remember(state -> state.select(selections.within(state.text())));
        }
        commit(intent, stateOf(buffer).select(selections));
    }

    public void goTo(Position position) {
        run("goto", position.within(awaitState().text()));
        editor.buffer().markCursorPlaced();
    }

    /** Commits to the focused buffer. */
    public void commit(Block intent, State after) {
        commit(editor.buffer(), intent, after);
    }

    /** Applies the user's own change to a buffer, whether or not it is shown. See {@link #apply(Transaction)}. */
    public void commit(Buffer buffer, Block intent, State after) {
        apply(new Transaction(buffer, Origin.USER, intent, after));
    }

    /** Applies a change that no command names. See {@link #apply(Transaction)}. */
    public boolean apply(Buffer buffer, Origin origin, Document document) {
        return apply(new Transaction(buffer, origin, Block.of(), stateOf(buffer).with(document)));
    }

    /** Gives a buffer the same text with other selections, or other marks in its history. */
    public void update(Buffer buffer, Document sameText) {
        apply(buffer, Origin.BOOKKEEPING, sameText);
    }

    /**
     * Whether a buffer can take a change now. A prompt counts on the text behind it staying as it is, and a hold on
     * nobody but the user changing it.
     */
    public boolean admits(Buffer buffer, Origin origin) {
        if (!origin.isUnasked()) {
            return true;
        }
        boolean isHeld = buffer.isHeld() || (origin == Origin.APPEND && buffer.find(PENDING_HISTORY) != null);
        return editor.workspace.holds(buffer) && !editor.overlays.covers(buffer) && (origin.isUsers() || !isHeld);
    }

    /**
     * Applies a transaction, and says whether it did. One that the user did not ask for is left out unless the buffer
     * {@linkplain #admits admits} it; its caller keeps the text and tries again later.
     *
     * @throws Failure if the user would edit a read-only buffer, or a line that a filter hides
     */
    public boolean apply(Transaction transaction) {
        Buffer buffer = transaction.buffer();
        Origin origin = transaction.origin();
        if (!admits(buffer, origin)) {
            return false;
        }
        if (origin.isUsers() || origin == Origin.REVIEW) {
            applyEdit(transaction);
        } else {
            publish(transaction, transaction.after());
        }
        return true;
    }

    private void applyEdit(Transaction transaction) {
        Buffer buffer = transaction.buffer();
        LineFilter filter = transaction.origin().isUsers() ? LineFilter.of(buffer) : null;
        State after = filter == null ? transaction.after() : filter.admit(transaction.intent(), transaction.after());
        Document before = buffer.document();
        boolean edits = after.document().history().current().id()
                != before.history().current().id();
        if (edits && buffer.access() != Buffer.Access.EDITABLE) {
            throw new Failure(buffer.name() + " is read-only");
        }
        undoGrouper.committed(after.document());
        editor.values.keep(after.values());
        if (after.encoding() != null) {
            buffer.chooseEncoding(after.encoding());
            editor.messages.info("The next save writes " + buffer.encoding().label());
        }
        editor.clipboard.store(after.clipboard(), after.conventions().ending());
        publish(transaction, edits ? withItsOwnEnding(before.text(), after) : after);
        if (buffer == editor.buffer()) {
            editor.pane().setFollowing(true);
        }
        showPrinted(after.printed());
    }

    private void publish(Transaction transaction, State after) {
        Document before = transaction.buffer().document();
        Delta delta = after.document().deltaSince(before);
        if (transaction.origin() == Origin.BOOKKEEPING && !delta.isEmpty()) {
            throw new IllegalArgumentException("a change of the text needs an origin");
        }
        editor.workspace.update(new BufferChange(
                transaction.buffer(), before, after, delta, transaction.origin(), transaction.intent()));
    }

    ScriptSummary summarize(Block block, Map<String, String> values) {
        Macros macros = editor.macros();
        return editor.awaitIo("Reading macros", () -> {
            try {
                return ScriptSummary.of(block, macros, values);
            } catch (ScriptFailure failure) {
                throw withoutNeedlessPlace(block, failure);
            }
        });
    }

    /** Fetches what the commands of a block, at any depth, need from outside the buffer. */
    private void provideFor(Block block) {
        ScriptSummary summary = summarize(block, editor.values.of(editor.buffer()));
        if (summary.has(Trait.READS_CLIPBOARD)) {
            editor.clipboard.fetch(editor.buffer().conventions().ending());
        }
        if (summary.has(Trait.NEEDS_HISTORY)) {
            awaitHistory(editor.buffer());
        }
    }

    private State execute(
            Block block, State before, @Nullable LineFilter filter, Progress progress, Consumer<Warning> warnings) {
        try {
            State after = new Runner(editor.macros(), progress, Runner.Purpose.INTERACTIVE)
                    .wrapping(filter == null ? null : filter.wrapper(progress))
                    .warningTo(warnings)
                    .run(block, before);
            if (after.target().newPath() != null) {
                throw new Failure("inside a block or a macro, rename-file needs run-in-project or the command line");
            }
            if (selectsByMotion(block) && !after.selections().hasText()) {
                // A selection that a key has left empty looks like a cursor, so it has to be one.
                after = after.select(after.selections().as(Selections.Kind.CURSORS));
            }
            return after.with(after.document().asOneStepSince(before.document()));
        } catch (ScriptFailure failure) {
            throw withoutNeedlessPlace(block, failure);
        }
    }

    private static boolean selectsByMotion(Block block) {
        Args last = block.calls().get(block.calls().size() - 1).args();
        return last.has(0) && last.get(0, Object.class) instanceof Call;
    }

    /** Nobody needs the line and column of a key's only command. */
    private static Failure withoutNeedlessPlace(Block block, ScriptFailure failure) {
        String place = block.calls().get(0).origin() + ": ";
        String message = String.valueOf(failure.getMessage());
        return message.startsWith(place) ? new Failure(message.substring(place.length())) : failure;
    }

    /** While a file loads, typing and small moves work on its head, and are done again on the whole. */
    private boolean ranOnHead(Block block, UnaryOperator<State> step) {
        Buffer buffer = editor.buffer();
        PendingLoad loading = buffer.loading();
        if (loading == null || !UndoGrouper.isLocal(block)) {
            return false;
        }
        State after = step.apply(stateOf(buffer));
        if (PendingLoad.nearsEnd(after)) {
            return false;
        }
        commit(block, after);
        loading.remember(step);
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
            editor.showPage("output", printed, Language.PLAIN);
        } else if (printed.length() > 0) {
            editor.messages.info(printed.atLine(0).line().toString());
        }
    }
}
