package dev.raze.editor.features.folding;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.ClipboardPieces;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.typing.Reindenter;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One key's edit of the selected lines, with the folded blocks among them. Each gives null if no fold is concerned. */
final class FoldedLineEdit {
    private static final int LONGEST_CLOSER = 200;

    /** The numbers of a first and a last line. */
    private record Lines(long first, long last) {}

    private final State state;
    private final Text text;
    private final Folds folds;
    private final Runner runner;
    private final Progress progress;
    private final Syntax syntax;
    private final Selections widened;
    private final List<LineSpan> spans;
    private final boolean holdsFold;
    private final List<Fold> folded = new ArrayList<>();

    FoldedLineEdit(State state, Folds folds, Runner runner, Progress progress) {
        this.state = state;
        this.folds = folds;
        this.runner = runner;
        this.progress = progress;
        text = state.text();
        syntax = state.syntax(progress);
        widened = state.selections().each(this::widen);
        spans = LineSpan.joined(widened, new TextCursor(state, progress));
        holdsFold = spans.stream()
                .anyMatch(span -> !folds.within(span.first(), span.last(), 0).isEmpty());
    }

    /** The blocks that are to be folded after the edit. */
    List<Fold> folded() {
        return folded;
    }

    /** As {@code select-line} does, it takes one more line if the selection ends at a line's start. */
    @Nullable
    State select() {
        Selections lines = state.selections()
                .each(one -> Selection.of(
                        text.atLine(blockAt(text.at(one.from()).lineNumber()).first)
                                .offset(),
                        text.atLine(blockAt(text.at(one.to()).lineNumber()).last)
                                .nextLineStart()));
        boolean concernsFold = lines.all().stream()
                .anyMatch(one -> !folds.ranges().touching(one.from(), one.to()).isEmpty());
        return concernsFold ? state.select(lines.as(Selections.Kind.BLOCKS)) : null;
    }

    @Nullable
    State delete(Call deleteLine) {
        return holdsFold ? runner.run(Block.of(deleteLine), state.select(widened)) : null;
    }

    /** Copies the lines as whole lines, and then deletes them if it is given the call for that. */
    @Nullable
    State copy(@Nullable Call deleteLine) {
        State after = !holdsFold ? null : deleteLine == null ? state : delete(deleteLine);
        List<Text> pieces = spans.stream()
                .map(span -> span.endedText(text, state.conventions().ending()))
                .toList();
        return after == null ? null : after.withClipboard(ClipboardPieces.ofWholeLines(pieces));
    }

    /** Runs a command that adds and removes no line. */
    @Nullable
    State inPlace(Call call) {
        if (!holdsFold) {
            return null;
        }
        spans.forEach(span -> folded.addAll(folds.within(span.first(), span.last(), 0)));
        State after = runner.run(Block.of(call), state.select(widened));
        return after.select(state.selections().map(after.document().deltaSince(state.document())));
    }

    @Nullable
    State duplicate() {
        Change.Builder change = Change.on(text);
        long added = 0;
        for (LineSpan span : spans) {
            change.replace(
                    span.start(),
                    span.start(),
                    span.endedText(text, state.conventions().ending()));
            folded.addAll(folds.within(span.first(), span.last(), added));
            added += span.last() - span.first() + 1;
        }
        Change made = change.build();
        Delta delta = made.delta();
        return !holdsFold
                ? null
                : state.apply(made, state.selections().each(one -> {
                    long shift = delta.mapAfter(one.from()) - one.from();
                    return Selection.of(one.anchor() + shift, one.head() + shift);
                }));
    }

    @Nullable
    State insertBelow(boolean indents) {
        Change.Builder change = Change.on(text);
        List<Selection> cursors = new ArrayList<>();
        for (LineSpan span : spans) {
            folded.addAll(folds.within(span.first(), span.last(), cursors.size()));
            Text line = Text.of(state.conventions().ending().string() + (indents ? indentation(span.first()) : ""));
            cursors.add(Selection.at(change.shifted(span.end()) + line.length()));
            change.replace(span.end(), span.end(), line);
        }
        return holdsFold ? state.apply(change.build(), Selections.of(cursors, 0)) : null;
    }

    /** Swaps each run of lines with the line or folded block beside it. */
    @Nullable
    State move(Dir dir, boolean indents) {
        Change.Builder change = Change.on(text);
        NavigableMap<Long, Long> shifts = new TreeMap<>();
        for (LineSpan span : spans) {
            Lines own = new Lines(span.first(), span.last());
            boolean isStuck = span.start() == text.length()
                    || (dir == Dir.LEFT ? span.first() == 0 : span.next() == text.length());
            if (isStuck) {
                shifts.put(span.start(), 0L);
            } else if (dir == Dir.LEFT) {
                Lines above = blockAt(folds.atOrBefore(own.first - 1));
                shifts.put(span.start(), start(above) - span.start());
                swap(above, own, change);
            } else {
                Lines below = blockAt(own.last + 1);
                shifts.put(span.start(), end(below) - span.end());
                swap(own, below, change);
            }
        }
        if (!holdsFold && folded.isEmpty()) {
            return null;
        }
        State moved = state.apply(change.build(), shifted(widened, shifts));
        State after = indents ? Reindenter.afterMove(state, moved, progress) : moved;
        return after.select(state.selections().each(one -> {
            Selection place = shifted(Selections.of(one), shifts).primary();
            return Selection.of(
                    sameSpot(place.anchor(), moved.text(), after.text()),
                    sameSpot(place.head(), moved.text(), after.text()));
        }));
    }

    /** The offset of a place after its line was indented anew. */
    private static long sameSpot(long offset, Text before, Text after) {
        Text old = before.at(offset);
        Text line = after.atLine(old.lineNumber());
        return offset == old.lineStart()
                ? line.lineStart()
                : Math.max(line.lineStart(), line.lineEnd() - (old.lineEnd() - offset));
    }

    private Selections shifted(Selections selections, NavigableMap<Long, Long> shifts) {
        return selections.each(one -> {
            Map.Entry<Long, Long> span = shifts.floorEntry(one.from());
            long shift = span == null ? 0 : span.getValue();
            return Selection.of(
                    Math.min(text.length(), one.anchor() + shift), Math.min(text.length(), one.head() + shift));
        });
    }

    private void swap(Lines upper, Lines lower, Change.Builder change) {
        Text moved = text.slice(start(lower), end(lower)).concat(text.slice(end(upper), start(lower)));
        change.replace(start(upper), start(upper), moved).replace(end(upper), end(lower), Text.EMPTY);
        folded.addAll(folds.within(upper.first, upper.last, lower.last - upper.last));
        folded.addAll(folds.within(lower.first, lower.last, upper.first - lower.first));
    }

    private Selection widen(Selection selection) {
        long first = text.at(selection.from()).lineNumber();
        long last = text.at(Math.max(selection.from(), selection.to() - 1)).lineNumber();
        Lines lines = new Lines(blockAt(first).first, blockAt(folds.atOrBefore(last)).last);
        return lines.equals(new Lines(first, last))
                ? selection
                : Selection.of(start(lines), text.atLine(lines.last).nextLineStart());
    }

    /** A shown line, or the whole of the folded block that it opens or closes. */
    private Lines blockAt(long line) {
        for (long header : new long[] {line, line + 1, folds.atOrBefore(Math.max(0, line - 1))}) {
            Fold fold = folds.under(header);
            if (fold != null) {
                boolean startsAbove = header > 0 && folds.shows(header - 1) && fold.startsAt(text.atLine(header - 1));
                Lines block = new Lines(
                        startsAbove ? header - 1 : header, isClosedBelow(fold) ? fold.last() + 1 : fold.last());
                if (block.first <= line && line <= block.last) {
                    return block;
                }
            }
        }
        return new Lines(line, line);
    }

    /** Whether the line after a fold ends its block and starts no other, as {@code else} would. */
    private boolean isClosedBelow(Fold fold) {
        long below = fold.last() + 1;
        if (below >= text.lineCount()
                || folds.under(below) != null
                || !indentation(below).equals(indentation(fold.header()))) {
            return false;
        }
        Text line = text.atLine(below);
        String content = line.string(line.offset(), Math.min(line.lineEnd(), line.offset() + LONGEST_CLOSER))
                .strip();
        Language language = syntax.languageAt(line.lineEnd());
        return !content.isEmpty()
                && (Syntax.isCloser(content.charAt(0)) || language.outdentsOn(content))
                && !language.indentsAfter(content)
                && syntax.enclosing(line.lineEnd(), line.lineEnd() - line.lineStart()) < 0;
    }

    private String indentation(long number) {
        Text line = text.atLine(number);
        return line.string(line.lineStart(), new SlidingReader(line).indentEnd(line));
    }

    private long start(Lines lines) {
        return text.atLine(lines.first).offset();
    }

    private long end(Lines lines) {
        return text.atLine(lines.last).lineEnd();
    }
}
