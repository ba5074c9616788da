package dev.raze.editor.features.typing;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.typing.AddedText;
import dev.raze.editor.scripts.typing.BackspaceKey;
import dev.raze.editor.scripts.typing.CharacterKey;
import dev.raze.editor.scripts.typing.EnterKey;
import dev.raze.editor.scripts.typing.KeyEdit;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.CommandExecutor;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Dispatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds pairs, indentation and list markers to typed keys. Where a command has no such habit, its key runs another that has. */
public final class TypingFeature implements Feature {
    private static final BufferField<AddedText> ADDED = BufferField.of(buffer -> AddedText.NONE)
            .mappedBy((added, change) -> added.after(change.before(), change.delta(), change.after()));

    private final Editor editor;
    private final Dispatcher dispatcher;

    public TypingFeature(Editor editor, Dispatcher dispatcher) {
        this.editor = editor;
        this.dispatcher = dispatcher;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Keys and scrolling",
                List.of(Action.of("enter", "Break the line, and indent if auto-indent is on", this::enter)));
    }

    @Override
    public void start() {
        dispatcher.replaceCalls(this::replace);
    }

    /** Lets the user type over the closers that an edit has put after the cursors, as a completed call does. */
    public void adoptClosers(Delta delta) {
        if (hasFewCursors() && editor.buffer().settings().autoClose()) {
            KeyEdit edit = begin();
            edit.adoptClosers(delta);
            editor.buffer().set(ADDED, edit.added());
        }
    }

    private void enter() {
        if (!editor.buffer().settings().autoIndent()) {
            editor.executor.run("insert", "\n");
        } else if (hasFewCursors()) {
            run(editor.registry().call("type", "\n"), edit -> new EnterKey(edit).press());
        } else {
            editor.executor.run("break-line");
        }
    }

    /** Does what a key means in place of its command, and says whether it did. */
    private boolean replace(Call call) {
        return hasFewCursors()
                && switch (call.name()) {
                    case "insert" -> call.origin() == null && type(call);
                    case "backspace", "backspace-indent" -> !call.args().has(0) && backspace(call);
                    case "tab" -> begin().isAfterListMarkers() && runs("nest-item");
                    case "outdent" -> begin().isAfterListMarkers() && runs("unnest-item");
                    case "paste" -> reindents() && runs("paste-and-indent");
                    case "move-line-up" -> reindents() && runs("move-up-and-indent");
                    case "move-line-down" -> reindents() && runs("move-down-and-indent");
                    case "toggle-comment" -> hasJsx() && runs(call.name(), true);
                    case "select-next-match", "select-all-matches" -> hasOwnWords() && runs(call.name(), true);
                    case "insert-line-above" ->
                        !editor.buffer().settings().autoIndent() && insertsBareLine("line-start", "left");
                    case "insert-line-below" -> !editor.buffer().settings().autoIndent() && insertsBareLine("line-end");
                    default -> false;
                };
    }

    private boolean type(Call insert) {
        String typed = insert.args().string(0);
        Settings settings = editor.buffer().settings();
        int closer = settings.autoClose() && editor.pane().selections().hasText()
                ? new CharacterKey(begin(), true, false).closerAround(typed)
                : -1;
        if (closer >= 0) {
            editor.executor.run("surround", typed, Character.toString(closer));
        } else {
            run(insert, edit -> new CharacterKey(edit, settings.autoClose(), settings.autoIndent()).type(typed));
        }
        return true;
    }

    private boolean backspace(Call call) {
        boolean autoClose = editor.buffer().settings().autoClose();
        boolean applies = new BackspaceKey(begin(), autoClose).applies();
        if (applies) {
            run(call, edit -> new BackspaceKey(edit, autoClose).press());
        }
        return applies;
    }

    private boolean runs(String command, Object... args) {
        editor.executor.run(command, args);
        return true;
    }

    private boolean insertsBareLine(String toEdge, String... back) {
        Registry registry = editor.registry();
        List<Call> calls = new ArrayList<>(List.of(registry.call(toEdge), registry.call("insert", "\n")));
        Stream.of(back).map(registry::call).forEach(calls::add);
        editor.executor.run(new Block(calls));
        return true;
    }

    /** Under a filter, the lines that tell the depth may be hidden. */
    private boolean reindents() {
        return editor.buffer().settings().autoIndent()
                && LineFilter.of(editor.buffer()) == null
                && languageHere().nests();
    }

    private boolean hasJsx() {
        Language language = languageHere();
        return language.hasTags() && language.lineComment() != null;
    }

    private boolean hasOwnWords() {
        return !languageHere().wordCharacters().isEmpty();
    }

    private Language languageHere() {
        return editor.executor
                .stateOf(editor.buffer())
                .syntax(Progress.NONE)
                .languageAt(editor.pane().selections().primary().from());
    }

    private KeyEdit begin() {
        return new KeyEdit(editor.executor.stateOf(editor.buffer()), addedHere(), Progress.NONE);
    }

    private void run(Call keystroke, Consumer<KeyEdit> key) {
        AddedText before = addedHere();
        // The edit is made again once a file has loaded, when only its text is wanted.
        AddedText[] after = {before};
        editor.executor.runInPlaceOf(Block.of(keystroke), state -> {
            KeyEdit edit = new KeyEdit(state, before, Progress.NONE);
            key.accept(edit);
            after[0] = edit.added();
            return edit.state();
        });
        editor.buffer().set(ADDED, after[0]);
    }

    private AddedText addedHere() {
        return editor.buffer().get(ADDED);
    }

    private boolean hasFewCursors() {
        return editor.pane().selections().size() <= CommandExecutor.FEW_CURSORS;
    }
}
