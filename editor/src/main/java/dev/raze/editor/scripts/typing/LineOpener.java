package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;

/** The commands that start a new line beside each cursor's, wherever in its line the cursor is. */
public final class LineOpener {
    private LineOpener() {}

    public static State below(State state, Args args, Context context) {
        KeyEdit edit = atLineEnds(state, context);
        new EnterKey(edit).press();
        return edit.state().with(edit.state().document().asOneStepSince(state.document()));
    }

    public static State above(State state, Args args, Context context) {
        KeyEdit edit = atLineEnds(state, context);
        Indenter indenter = edit.indenter();
        edit.splice(cursor -> {
            CursorLine end = edit.at(cursor.head());
            CursorLine above = end.before().isEmpty() ? end.above() : null;
            String blanks = above == null ? indenter.above(end) : indenter.below(above);
            Text line = Text.of(blanks + state.conventions().ending().string());
            return new Splice(end.start(), end.start(), line, Selection.at(blanks.length()));
        });
        return edit.state();
    }

    private static KeyEdit atLineEnds(State state, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        Selections ends = state.selections()
                .each(one -> Selection.at(textCursor.to(one.head()).lineEnd()));
        return new KeyEdit(state.select(ends), AddedText.NONE, context.progress());
    }
}
