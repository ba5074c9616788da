package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.ClipboardPieces;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives lines that were moved or pasted the depth of their new place. They keep their shape, or are left alone. */
public final class Reindenter {
    /** More lines than this are data, and are left alone. */
    private static final int MOST_LINES = 10_000;

    private final State state;
    private final Syntax syntax;
    private final IndentLevel level;
    private final Indenter indenter;
    private final SlidingReader reader;
    private final Change.Builder change;

    private Reindenter(State state, Progress progress) {
        this.state = state;
        syntax = state.syntax(progress);
        level = IndentLevel.of(state);
        indenter = new Indenter(syntax, level);
        reader = new SlidingReader(state.text());
        change = Change.on(state.text());
    }

    /** For the lines of the selections, given the states before and after they were moved. */
    public static State afterMove(State before, State moved, Progress progress) {
        if (moved.document().deltaSince(before.document()).isEmpty()) {
            return moved;
        }
        Reindenter reindenter = new Reindenter(moved, progress);
        for (LineSpan span : LineSpan.joined(moved.selections(), new TextCursor(moved, progress))) {
            reindenter.fit(reindenter.filledLines(span.start(), span.end()), null);
        }
        return reindenter.apply(before);
    }

    /** For what was pasted, given the states before and after that. */
    public static State afterPaste(State before, State pasted, Progress progress) {
        Reindenter reindenter = new Reindenter(pasted, progress);
        Delta delta = pasted.document().deltaSince(before.document());
        long done = -1;
        for (int part = 0; part < delta.size(); part++) {
            progress.report(part, delta.size());
            Text start = pasted.text().at(delta.newFrom(part));
            if (start.lineEnd() < delta.newTo(part) && start.lineStart() > done) {
                reindenter.fitPasted(new CursorLine(start), delta.newTo(part));
                done = delta.newTo(part);
            }
        }
        return reindenter.apply(before);
    }

    private State apply(State before) {
        Change made = change.build();
        if (made.delta().isEmpty()) {
            return state;
        }
        Delta delta = made.delta();
        Selections after = state.selections()
                .each(one -> one.isEmpty()
                        ? Selection.at(delta.mapAfter(one.head()))
                        : Selection.of(delta.mapBefore(one.anchor()), delta.mapBefore(one.head())));
        return state.with(state.document()
                .apply(made, after.keepingScopeOf(state.selections()))
                .asOneStepSince(before.document()));
    }

    private void fitPasted(CursorLine start, long to) {
        List<CursorLine> lines = filledLines(start.start(), to);
        if (lines.isEmpty() || !isCode(start)) {
            return;
        }
        String blanks = start.indentation();
        boolean startsLine = start.before().isBlank();
        boolean endsLine = reader.at(to - 1) == '\n';
        CursorLine end = start.at(to);
        if (ClipboardPieces.holdsWholeLines(state.clipboard())) {
            // They went above the cursor's line. If that is only blanks, Enter has just put the cursor at the wanted
            // depth.
            fit(lines, end.after().isBlank() && !end.after().isEmpty() ? end.after() : null);
            return;
        }
        CursorLine first = lines.get(0);
        boolean hasFirst = first.start() == start.start();
        String margin = hasFirst ? marginOf(start, lines) : first.indentation();
        if (!startsLine) {
            if (!start.after().isBlank() && ClipboardPieces.margin(state.clipboard()) != null) {
                shift(lines, 1, margin, blanks);
            }
            return;
        }
        boolean keepsBlanks = !blanks.isEmpty() && (!endsLine || end.after().isBlank());
        String wanted = keepsBlanks ? blanks : depthFor(lines, margin);
        if (!hasFirst) {
            change.replace(start.start(), start.offset(), Text.EMPTY);
        } else if (canShift(lines, 1, margin, wanted)) {
            indent(first, wanted);
        }
        shift(lines, hasFirst ? 1 : 0, margin, wanted);
        if (endsLine && !end.after().isBlank()) {
            // The text that stood after the cursor keeps its depth.
            change.replace(to, to, Text.of(blanks));
        }
    }

    /** The indentation that the first pasted line had where it was copied. Another program's text has to show it. */
    private String marginOf(CursorLine start, List<CursorLine> lines) {
        String known = ClipboardPieces.margin(state.clipboard());
        String own = CursorLine.indentationOf(start.after());
        if (known != null || !own.isEmpty() || lines.size() == 1) {
            return known != null ? known : own;
        }
        CursorLine first = lines.get(0);
        CursorLine second = lines.get(1);
        int step = Statement.endingAt(first, syntax).isContinuedBy(second.before())
                ? level.width()
                : level.columns(indenter.below(first)) - level.columns(first.indentation());
        int columns = level.columns(second.indentation()) - Math.max(0, step);
        for (CursorLine line : lines.subList(1, lines.size())) {
            columns = Math.min(columns, level.columns(line.indentation()));
        }
        return blanks(Math.max(0, columns));
    }

    private void fit(List<CursorLine> lines, @Nullable String wanted) {
        if (!lines.isEmpty() && isCode(lines.get(0).at(lines.get(0).start())) && !isDirective(lines.get(0))) {
            String own = lines.get(0).indentation();
            shift(lines, 0, own, wanted != null ? wanted : depthFor(lines, own));
        }
    }

    /** Where several depths would do, as after a block of Python, this is the nearest to the lines' own. */
    private String depthFor(List<CursorLine> lines, String own) {
        CursorLine first = lines.get(0);
        CursorLine last = lines.get(lines.size() - 1);
        String content = first.before().strip();
        if (Syntax.isCloser(content.charAt(0))) {
            return Objects.requireNonNullElse(indenter.ofCloser(first.at(first.start()), content.charAt(0)), own);
        }
        Statement ending = Statement.endingAt(last, syntax);
        if (indenter.standsOut(first) || ending.first().start() < first.start() || isInString(last.offset())) {
            return own;
        }
        CursorLine next = neighbour(last, CursorLine::below);
        boolean isWhole =
                !ending.opensBlock() && !ending.governsNext() && (next == null || !ending.isContinuedBy(next.before()));
        // A comment may be about the else below it.
        String least =
                next == null || !isWhole ? "" : ending.code().isBlank() ? next.indentation() : indenter.above(next);
        CursorLine above = neighbour(first, CursorLine::above);
        if (above == null) {
            return least;
        }
        Statement statement = Statement.endingAt(above, syntax);
        String most =
                statement.language().outdentsAfter(statement.code()) ? statement.indentation() : indenter.below(above);
        boolean opens = level.columns(most) > level.columns(statement.indentation());
        if (opens) {
            // The lines of the block know its depth best: a namespace's, and the items of a YAML list, may have none.
            boolean showsDepth = next != null
                    && isWhole
                    && !indenter.standsOut(next)
                    && (level.columns(least) > level.columns(statement.indentation())
                            || statement.opensBracket()
                            || (content.startsWith("- ")
                                    && next.before().strip().startsWith("- ")));
            // A YAML item may end after its first line, and a line that is inside already may know the level better.
            boolean mayStay =
                    (statement.language().is("yaml") && !statement.code().endsWith(":"))
                            || (!isWhole && level.columns(own) > level.columns(statement.indentation()));
            return showsDepth ? least : mayStay ? clamp(own, least, most) : most;
        }
        boolean isOver = !statement.isContinuedBy(own + content)
                && (statement.language().hasIndentRules() || statement.code().matches(".*[;,)\\]}]"));
        return clamp(own, least, isOver ? most : own);
    }

    private String clamp(String own, String least, String most) {
        String capped = level.columns(own) > level.columns(most) ? most : own;
        return level.columns(capped) < level.columns(least) ? least : capped;
    }

    /** The nearest line in one direction that says something about depth, which a comment or a directive may not. */
    private @Nullable CursorLine neighbour(CursorLine from, Function<CursorLine, @Nullable CursorLine> step) {
        CursorLine line = step.apply(from);
        for (int i = 0;
                line != null
                        && i < CursorLine.MOST_LINES
                        && (isDirective(line) || line.code(syntax).isBlank());
                i++) {
            line = step.apply(line);
        }
        return line;
    }

    private boolean canShift(List<CursorLine> lines, int first, String from, String to) {
        int growth = level.columns(to) - level.columns(from);
        return movable(lines, first).stream().allMatch(line -> level.columns(line.indentation()) + growth >= 0);
    }

    /** Shifts the lines from an index on, so that one indentation becomes another. */
    private void shift(List<CursorLine> lines, int first, String from, String to) {
        if (!from.equals(to) && canShift(lines, first, from, to)) {
            for (CursorLine line : movable(lines, first)) {
                String own = line.indentation();
                indent(
                        line,
                        own.startsWith(from) && !level.fillsWithTabs()
                                ? to + own.substring(from.length())
                                : blanks(level.columns(own) + level.columns(to) - level.columns(from)));
            }
        }
    }

    /** The blanks in a string are data, unless the string starts its line as a docstring does. */
    private List<CursorLine> movable(List<CursorLine> lines, int first) {
        List<CursorLine> movable = new ArrayList<>();
        boolean isDocstring = false;
        for (int i = 0; i < lines.size(); i++) {
            CursorLine line = lines.get(i);
            boolean inString = isInString(line.start()) || Statement.startsHereDocument(line, syntax);
            isDocstring = inString ? isDocstring : line.before().strip().matches("[rRuU]?(?:\"\"\"|\'\'\').*");
            if (i >= first && (inString ? isDocstring : !isDirective(line))) {
                movable.add(line);
            }
        }
        return movable;
    }

    private void indent(CursorLine line, String wanted) {
        if (!wanted.equals(line.indentation())) {
            change.replace(line.start(), line.start() + line.indentation().length(), Text.of(wanted));
        }
    }

    private String blanks(int columns) {
        return level.fillsWithTabs() || level.unit().equals("\t") ? level.filled(columns) : " ".repeat(columns);
    }

    /** The ends of the lines in a range that are not blank; none if there are too many, or their indentation is too wide. */
    private List<CursorLine> filledLines(long from, long to) {
        Text line = state.text().at(from);
        long last = line.at(to).lineNumber();
        List<CursorLine> lines = new ArrayList<>();
        if (last - line.lineNumber() > MOST_LINES) {
            return lines;
        }
        for (long number = line.lineNumber(); number <= last; number++) {
            line = line.atLine(number);
            long first = reader.indentEnd(line);
            if (first - line.lineStart() >= CursorLine.REACH) {
                return List.of();
            }
            if (first < Math.min(to, line.lineEnd())) {
                lines.add(new CursorLine(line.at(line.lineEnd())));
            }
        }
        return lines.stream().anyMatch(end -> end.before().isBlank()) ? List.of() : lines;
    }

    private boolean isCode(CursorLine place) {
        Language language = syntax.languageAt(place.offset());
        SyntaxKind kind = syntax.kindAtCursor(place.offset());
        return language.nests()
                && (kind == SyntaxKind.CODE || (kind == SyntaxKind.STRING && !isInString(place.offset())))
                && !Statement.startsHereDocument(place, syntax);
    }

    /** The text among JSX children is no code either, but its indentation means nothing. */
    private boolean isInString(long offset) {
        return syntax.kindAtCursor(offset) == SyntaxKind.STRING && syntax.tokenAt(offset) != Token.PLAIN;
    }

    private boolean isDirective(CursorLine line) {
        return reader.at(line.start()) == '#' && syntax.tokenAt(line.start()) == Token.META;
    }
}
