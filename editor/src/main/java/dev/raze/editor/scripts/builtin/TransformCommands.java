package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Round;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Words;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The commands that change the selected text or lines as a whole. */
final class TransformCommands {
    /** The JDK's case mapping is quadratic in the letters that change their length, so it gets short pieces. */
    private static final int PIECE = 4096;

    private static final int WIDEST_NUMBER = 100;

    private TransformCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of(
                        "upper",
                        "Make the selection, or the word, upper case",
                        mapping(s -> s.toUpperCase(Locale.ROOT))),
                Command.of(
                        "lower",
                        "Make the selection, or the word, lower case",
                        mapping(s -> s.toLowerCase(Locale.ROOT))),
                Command.of(
                        "number",
                        "Replace each selection by its number, or the round's, from 1 unless told, with zeros up to a width",
                        TransformCommands::number,
                        Param.optional(Param.Type.NUMBER, "START"),
                        Param.optional(Param.Type.NUMBER, "STEP"),
                        Param.optional(Param.Type.NUMBER, "WIDTH")),
                Command.of(
                        "surround",
                        "Put two texts around each selection, which stays as it is",
                        TransformCommands::surround,
                        Param.required(Param.Type.STRING, "OPEN"),
                        Param.required(Param.Type.STRING, "CLOSE")),
                Command.of(
                                "reflow",
                                "Fill the paragraph or comment at the cursor, or those selected, to a width",
                                Reflow::run,
                                Param.optional(Param.Type.NUMBER, "WIDTH"))
                        .with(Trait.USES_INDENT),
                Command.of(
                        "increment",
                        "Add N, which may be negative, to the selected whole numbers or the one at the cursor",
                        Incrementer::increment,
                        Param.optional(Param.Type.SIGNED_NUMBER, "N")),
                Command.of(
                                "toggle-comment",
                                "Comment the lines out, or back in",
                                CommentToggler::toggle,
                                Param.optional(Param.Type.FLAG, "jsx"))
                        .with(Trait.READS_LAST_STEP),
                Command.of("trim", "Remove blanks from the ends of the selected lines, or all", TransformCommands::trim)
                        .with(Trait.LINE_BY_LINE),
                Command.of(
                        "sort-lines",
                        "Sort the selected lines, or all, by code point or by number, or by a part of each",
                        KeyedLines::sort,
                        Param.optional(Param.Type.FLAG, "numeric"),
                        Param.optional(Param.Type.FLAG, "reverse"),
                        Param.BY),
                Command.of(
                        "unique-lines",
                        "Keep the first of each set of lines that are equal, or have an equal part",
                        KeyedLines::unique,
                        Param.BY),
                Command.of(
                        "reverse-lines",
                        "Reverse the order of the selected lines, or all",
                        LineReorderer.by(LineReorderer::reversed)));
    }

    private static State surround(State state, Args args, Context context) {
        Ending ending = state.conventions().ending();
        Text open = Text.of(ending.applyTo(args.string(0)));
        Text close = Text.of(ending.applyTo(args.string(1)));
        Change.Builder change = Change.on(state.text());
        Selections after = state.selections().each(selection -> {
            long shift = change.shifted(0) + open.length();
            change.replace(selection.from(), selection.from(), open).replace(selection.to(), selection.to(), close);
            context.progress().report(selection.to(), state.text().length());
            return Selection.of(selection.anchor() + shift, selection.head() + shift);
        });
        return state.apply(change.build(), after);
    }

    private static State number(State state, Args args, Context context) {
        long start = args.count();
        long step = args.has(1) ? args.get(1, Long.class) : 1;
        long width = args.has(2) ? args.get(2, Long.class) : 0;
        if (width > WIDEST_NUMBER) {
            throw new Failure("the width is at most " + WIDEST_NUMBER);
        }
        Round round = state.round();
        long first = round != null && round.numbered() && state.selections().size() == 1 ? round.index() : 0;
        try {
            return Splice.each(state, context, (textCursor, selection, index) -> {
                long number = Math.addExact(start, Math.multiplyExact(step, first + index));
                String digits = Long.toString(number);
                return Splice.over(selection, Text.of("0".repeat((int) Math.max(0, width - digits.length())) + digits));
            });
        } catch (ArithmeticException e) {
            throw new Failure("the numbers would pass " + Long.MAX_VALUE);
        }
    }

    private static State trim(State state, Args args, Context context) {
        LineEdits edits = new LineEdits(state, context);
        for (LineSpan span : LineSpan.selectedOrAll(state, edits.textCursor)) {
            edits.eachLine(
                    span,
                    line -> edits.replace(
                            edits.reader.beforeBlanks(line.lineEnd(), line.lineStart()), line.lineEnd(), ""));
        }
        return edits.apply();
    }

    private static Command.Behaviour mapping(UnaryOperator<String> mapping) {
        return (state, args, context) -> {
            TextCursor textCursor = new TextCursor(state, context);
            SlidingReader reader = new SlidingReader(state.text());
            Selections ranges = state.selections().kind() == Selections.Kind.CURSORS
                    ? Words.select(state.selections(), textCursor)
                    : state.selections();
            EditBatcher batcher = new EditBatcher(reader, ranges);
            for (Selection range : ranges.all()) {
                textCursor.tick(range.from());
                if (range.to() - range.from() <= PIECE) {
                    String old = reader.string(range.from(), range.to());
                    String mapped = mapping.apply(old);
                    if (!mapped.equals(old)) {
                        batcher.replace(range.from(), range.to(), mapped);
                    }
                } else {
                    Text mapped = mapped(reader, range, mapping, textCursor);
                    if (mapped != null) {
                        batcher.replace(range.from(), range.to()).append(mapped, 0, mapped.length());
                    }
                }
            }
            Change change = batcher.build();
            Delta delta = change.delta();
            boolean resized = IntStream.range(0, delta.size()).anyMatch(part -> delta.newTo(part) != delta.to(part));
            return resized ? state.apply(change) : state.apply(change, state.selections());
        };
    }

    /** The new text of a long range, or null if it is the same. */
    private static @Nullable Text mapped(
            SlidingReader reader, Selection range, UnaryOperator<String> mapping, TextCursor textCursor) {
        TextBuilder out = new TextBuilder();
        boolean changed = false;
        for (long from = range.from(); from < range.to(); ) {
            long to = range.to() - from <= PIECE ? range.to() : pieceEnd(reader, from + PIECE);
            String piece = Utf8.decode(reader.bytes(from, to));
            String mapped = mapping.apply(piece);
            changed |= !mapped.equals(piece);
            out.append(mapped);
            textCursor.tick(to);
            from = to;
        }
        return changed ? out.build() : null;
    }

    /** Between words if it can be, since a Greek sigma depends on its word; else between code points. */
    private static long pieceEnd(SlidingReader reader, long limit) {
        for (long at = limit; at > limit - PIECE / 2; at--) {
            if (reader.at(at) <= ' ') {
                return at;
            }
        }
        long at = limit;
        while (at > limit - 3 && Utf8.continues(reader.at(at))) {
            at--;
        }
        return Utf8.continues(reader.at(at)) ? limit : at;
    }
}
