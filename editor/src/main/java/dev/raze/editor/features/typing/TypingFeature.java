package dev.raze.editor.features.typing;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.CommandExecutor;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Dispatcher;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Adds pairs, indentation and list markers to typed keys. The commands lack these, since a script must do just what it says. */
public final class TypingFeature implements Feature {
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
            new Pairs(edit).adopt(delta);
            editor.buffer().set(AddedText.FIELD, edit.added);
        }
    }

    private void enter() {
        if (!editor.buffer().settings().autoIndent()) {
            editor.executor.run("insert", "\n");
        } else if (hasFewCursors()) {
            run(editor.registry().call("break-line"), edit -> new EnterKey(edit).press());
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
                    case "tab" -> indentsListItem();
                    default -> false;
                };
    }

    private boolean type(Call insert) {
        String typed = insert.args().string(0);
        Settings settings = editor.buffer().settings();
        int closer = settings.autoClose() && editor.pane().selections().hasText() ? closerAround(typed) : -1;
        if (closer >= 0) {
            editor.executor.run("surround", typed, Character.toString(closer));
        } else {
            run(insert, edit -> new CharacterKey(edit, settings).type(typed));
        }
        return true;
    }

    /** Selected blanks are there to be replaced, and so is a selected quote or bracket. */
    private int closerAround(String typed) {
        KeyEdit edit = begin();
        for (Selection selection : edit.state().selections().all()) {
            boolean isShort = selection.to() - selection.from() <= CursorLine.REACH;
            if (isShort
                    && edit.state()
                            .text()
                            .string(selection.from(), selection.to())
                            .matches("\\s*|['\"`(\\[{]")) {
                return -1;
            }
        }
        long start = edit.state().selections().primary().from();
        return Pairs.closerOf(typed.codePointAt(0), edit.syntax().languageAt(start));
    }

    /** An empty pair goes as one, and so does the marker that Enter has just added. */
    private boolean backspace(Call call) {
        KeyEdit now = begin();
        if (editor.buffer().settings().autoClose()
                && allCursors(now, place -> new Pairs(now).isInEmptyPair(place.offset()))) {
            run(call, edit -> edit.splice(cursor -> Splice.removing(cursor.head() - 1, cursor.head() + 1)));
            return true;
        }
        List<LineMarker> markers = now.added.markers();
        if (!markers.isEmpty()
                && allCursors(
                        now,
                        place -> markers.stream()
                                .anyMatch(marker -> marker.next().equals(place.before())))) {
            run(
                    call,
                    edit -> edit.splice(cursor -> {
                        CursorLine place = edit.at(cursor.head());
                        return Splice.removing(
                                place.start() + place.indentation().length(), cursor.head());
                    }));
            return true;
        }
        return false;
    }

    /** Tab right after the marker of a list item indents the item. */
    private boolean indentsListItem() {
        KeyEdit now = begin();
        boolean afterMarkers = allCursors(now, place -> {
            LineMarker marker = LineMarker.at(place, false, now.syntax());
            return marker != null
                    && marker.kind() == LineMarker.Kind.LIST
                    && marker.own().equals(place.before());
        });
        if (afterMarkers) {
            editor.executor.run("indent");
        }
        return afterMarkers;
    }

    private static boolean allCursors(KeyEdit edit, Predicate<CursorLine> test) {
        for (Selection selection : edit.state().selections().all()) {
            if (!selection.isEmpty() || !test.test(edit.at(selection.head()))) {
                return false;
            }
        }
        return true;
    }

    private KeyEdit begin() {
        return new KeyEdit(editor.executor.stateOf(editor.buffer()), addedHere());
    }

    private void run(Call keystroke, Consumer<KeyEdit> key) {
        AddedText before = addedHere();
        // The edit is made again once a file has loaded, when only its text is wanted.
        AddedText[] after = {before};
        editor.executor.runInPlaceOf(Block.of(keystroke), state -> {
            KeyEdit edit = new KeyEdit(state, before);
            key.accept(edit);
            after[0] = edit.added;
            return edit.state();
        });
        editor.buffer().set(AddedText.FIELD, after[0]);
    }

    private AddedText addedHere() {
        return editor.buffer().get(AddedText.FIELD);
    }

    private boolean hasFewCursors() {
        return editor.pane().selections().size() <= CommandExecutor.FEW_CURSORS;
    }
}
