package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.ClipboardPieces;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.typing.Reindenter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Copy, cut and paste. The clipboard shares its storage with the text, so their cost does not grow with its size. */
final class ClipboardCommands {
    private ClipboardCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("copy", "Copy the selection, or else the line", ClipboardCommands::copy),
                Command.of("cut", "Copy and remove the selection, or else the line", ClipboardCommands::cut),
                Command.of("paste", "Replace each selection by what was copied", ClipboardCommands::paste)
                        .with(Trait.READS_CLIPBOARD),
                Command.of(
                                "paste-and-indent",
                                "Paste, and give the lines the depth of their new place",
                                (state, args, context) ->
                                        Reindenter.afterPaste(state, paste(state, args, context), context.progress()))
                        .with(Trait.READS_CLIPBOARD, Trait.USES_INDENT));
    }

    private static State copy(State state, Args args, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        List<Text> pieces = new ArrayList<>();
        if (state.selections().isScope()) {
            for (Selection selection : state.selections().all()) {
                pieces.add(textCursor.to(selection.from()).slice(selection.from(), selection.to()));
            }
            if (pieces.size() == 1 && pieces.get(0).lineCount() > 1) {
                Text first = textCursor.to(state.selections().primary().from());
                String margin = first.string(first.lineStart(), new SlidingReader(first).indentEnd(first));
                return state.withClipboard(ClipboardPieces.ofIndented(pieces.get(0), margin));
            }
            return state.withClipboard(List.copyOf(pieces));
        }
        for (LineSpan span : LineSpan.apart(state.selections(), textCursor)) {
            pieces.add(span.endedText(
                    textCursor.to(span.start()), state.conventions().ending()));
        }
        return state.withClipboard(ClipboardPieces.ofWholeLines(pieces));
    }

    private static State cut(State state, Args args, Context context) {
        State copied = copy(state, args, context);
        return state.selections().isScope()
                ? Splice.each(copied, context, (textCursor, selection, index) -> Splice.over(selection, Text.EMPTY))
                : LineCommands.delete(copied, context);
    }

    private static State paste(State state, Args args, Context context) {
        if (state.clipboard().isEmpty()) {
            return state;
        }
        if (ClipboardPieces.holdsWholeLines(state.clipboard())
                && !state.selections().isScope()) {
            return pasteAbove(state, context);
        }
        List<Text> pieces = spread(state, state.selections().size());
        return Splice.each(state, context, (textCursor, selection, index) -> Splice.over(selection, pieces.get(index)));
    }

    private static State pasteAbove(State state, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        List<LineSpan> spans = LineSpan.apart(state.selections(), textCursor);
        Iterator<Text> pieces = spread(state, spans.size()).iterator();
        Change.Builder builder = Change.on(state.text());
        for (LineSpan span : spans) {
            builder.replace(span.start(), span.start(), pieces.next());
            textCursor.tick(span.start());
        }
        Change change = builder.build();
        return state.apply(
                change,
                state.selections().each(cursor -> Selection.at(change.delta().mapAfter(cursor.head()))));
    }

    private static List<Text> spread(State state, int places) {
        return ClipboardPieces.spread(
                state.clipboard(), places, state.conventions().ending());
    }
}
