package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.UnspacedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills paragraphs of prose and comments. Only what lies between words changes, so a cursor stays on its word. */
final class Reflow {
    private static final Pattern WORD = Pattern.compile("[^ \\t]++");

    private final State state;
    private final LineEdits edits;
    private final Syntax syntax;
    private final IndentLevel level;
    private final long width;

    /** The first line that no paragraph has taken yet. */
    private long next;

    /** A string may be data, so it is filled only if the lines that were asked for are all in it. */
    private boolean isInString;

    /** What is never broken. It has a space before it, unless it goes on with text that is written without any. */
    private record Word(String text, long from, long to, String gap) {}

    private Reflow(State state, long width, Context context) {
        this.state = state;
        this.width = width;
        edits = new LineEdits(state, context);
        syntax = state.syntax(context.progress());
        level = IndentLevel.of(state);
    }

    static State run(State state, Args args, Context context) {
        long width = args.has(0) ? args.count() : state.conventions().textWidth();
        if (width < 1) {
            throw new Failure("the width must be at least 1");
        }
        Reflow reflow = new Reflow(state, width, context);
        for (LineSpan span : LineSpan.joined(state.selections(), reflow.edits.textCursor)) {
            reflow.fill(span);
        }
        return reflow.edits.apply();
    }

    /** A bare cursor stands for its whole paragraph. */
    private void fill(LineSpan span) {
        boolean selected = span.selections().stream().anyMatch(selection -> !selection.isEmpty());
        long start = edits.reader.indentEnd(edits.textCursor.toLine(span.first()));
        isInString = syntax.kindAt(start) == SyntaxKind.STRING && syntax.endOfKind(start, span.end()) >= span.end();
        long first = span.first();
        while (!selected && first > next && goesOn(line(first - 1), line(first))) {
            first--;
        }
        long limit = selected ? span.last() : state.text().lineCount() - 1;
        for (next = Math.max(next, first); next <= span.last(); ) {
            fillParagraph(limit);
        }
    }

    private void fillParagraph(long limit) {
        ProseLine first = line(next++);
        if (first == null || isIndentedCode(first)) {
            return;
        }
        long firstNumber = next - 1;
        List<ProseLine> lines = new ArrayList<>(List.of(first));
        String nextPrefix = first.nextPrefix();
        for (ProseLine above = first; next <= limit; next++) {
            ProseLine below = line(next);
            if (below == null || !above.isContinuedBy(below)) {
                break;
            }
            // A paragraph with a hanging indent keeps the indentation of its second line.
            nextPrefix = below.prefix().length() > nextPrefix.length() ? below.prefix() : nextPrefix;
            lines.add(below);
            above = below;
        }
        long room = width - level.columns(first.prefix());
        boolean isSpaced =
                UnspacedText.isSpaced(lines.stream().map(ProseLine::words).toList(), room);
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            addWords(words, lines.get(i), firstNumber + i, isSpaced);
        }
        join(words, first.prefix(), nextPrefix);
    }

    private boolean isIndentedCode(ProseLine first) {
        return syntax.language().is("markdown") && first.prefix().isBlank() && level.columns(first.prefix()) >= 4;
    }

    private void join(List<Word> words, String prefix, String nextPrefix) {
        String lineBreak = state.conventions().ending().string() + nextPrefix;
        long column = (long) level.columns(prefix) + Clusters.width(words.get(0).text);
        for (int i = 1; i < words.size(); i++) {
            Word word = words.get(i);
            boolean breaks = !ProseLine.mayNotStartLine(word.text) && column + unbrokenWidth(words, i) > width;
            String gap = breaks ? lineBreak : word.gap;
            long from = words.get(i - 1).to;
            if (!gap.equals(edits.reader.string(from, word.from))) {
                edits.replace(from, word.from, gap);
            }
            column = (breaks ? level.columns(nextPrefix) : column + word.gap.length()) + Clusters.width(word.text);
        }
    }

    /** The width of a word and of those after it that cannot start a line, each with its gap. */
    private long unbrokenWidth(List<Word> words, int first) {
        long total = 0;
        for (int i = first; i < words.size() && total <= width; i++) {
            if (i > first && !ProseLine.mayNotStartLine(words.get(i).text)) {
                break;
            }
            total += words.get(i).gap.length() + Clusters.width(words.get(i).text);
        }
        return total;
    }

    private void addWords(List<Word> words, ProseLine line, long number, boolean isSpaced) {
        long at = edits.textCursor.toLine(number).lineStart() + Utf8.encode(line.prefix()).length;
        Matcher word = WORD.matcher(line.words());
        for (int end = 0; word.find(); end = word.end()) {
            at += word.start() - end;
            boolean joins = !isSpaced
                    && end == 0
                    && !words.isEmpty()
                    && UnspacedText.joins(words.get(words.size() - 1).text, word.group());
            String gap = joins ? "" : " ";
            for (String piece : isSpaced ? List.of(word.group()) : UnspacedText.pieces(word.group())) {
                long from = at;
                at += Utf8.encode(piece).length;
                words.add(new Word(piece, from, at, gap));
                gap = "";
            }
        }
    }

    private @Nullable ProseLine line(long number) {
        Text line = edits.textCursor.toLine(number);
        return ProseLine.of(line, syntax, edits.reader, isInString);
    }

    private static boolean goesOn(@Nullable ProseLine above, @Nullable ProseLine below) {
        return above != null && below != null && above.isContinuedBy(below);
    }
}
