package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Comments the selected lines out, or back in if all of them are comments. Blank lines among them are left alone. */
final class CommentToggler {
    private static final Conventions.Comment FALLBACK = new Conventions.Comment("#", "");

    private static final Conventions.Comment JSX = new Conventions.Comment("{/*", "*/}");

    private final State state;
    private final boolean knowsJsx;
    private final Progress progress;
    private final LineEdits edits;
    private final SlidingReader reader;
    private final Syntax syntax;

    /**
     * Some lines, with what those that are not blank have in common.
     *
     * @param filled how many are not blank
     * @param margin the bytes in their least indentation
     */
    private record Survey(LineSpan span, CommentMarks marks, long filled, boolean commented, long margin) {}

    private CommentToggler(State state, boolean knowsJsx, Context context) {
        this.knowsJsx = knowsJsx;
        progress = context.progress();
        this.state = state;
        edits = new LineEdits(state, context);
        reader = edits.reader;
        syntax = state.syntax(context.progress());
    }

    static State toggle(State state, Args args, Context context) {
        State earlier = takeBack(state, args.flag(0), context);
        return earlier != null ? earlier : new CommentToggler(state, args.flag(0), context).toggle();
    }

    private State toggle() {
        List<Survey> surveys = new ArrayList<>();
        for (LineSpan span : LineSpan.joined(state.selections(), edits.textCursor)) {
            surveys.add(survey(span));
        }
        boolean blank = surveys.stream().allMatch(survey -> survey.filled == 0);
        boolean commented = !blank && surveys.stream().allMatch(Survey::commented);
        for (Survey survey : surveys) {
            if (!commented) {
                refuseToCutComment(survey);
            }
            edits.eachLine(survey.span, line -> {
                if (blank) {
                    survey.marks.comment(line, line.lineEnd());
                } else if (commented && !isBlank(line)) {
                    survey.marks.uncomment(line);
                } else if (!isBlank(line)) {
                    survey.marks.comment(line, line.lineStart() + survey.margin);
                }
            });
        }
        return edits.apply();
    }

    private Survey survey(LineSpan span) {
        Conventions.Comment given = state.conventions().comment();
        Conventions.Comment marks =
                given != null ? given : marksAt(reader.indentEnd(edits.textCursor.toLine(span.first())));
        CommentMarks toggled = new CommentMarks(edits, Objects.requireNonNullElse(marks, FALLBACK), given == null);
        long filled = 0;
        boolean commented = true;
        long margin = Long.MAX_VALUE;
        for (long number = span.first(); number <= span.last(); number++) {
            Text line = edits.textCursor.toLine(number);
            if (!isBlank(line)) {
                filled++;
                commented = commented && toggled.isComment(line);
                margin = Math.min(margin, reader.indentEnd(line) - line.lineStart());
            }
        }
        return new Survey(span, toggled, filled, commented, margin);
    }

    private Conventions.@Nullable Comment marksAt(long offset) {
        Language language = syntax.languageAt(offset);
        return knowsJsx && language.hasTags() && isAmongChildren(offset) ? JSX : Conventions.Comment.of(language);
    }

    /** Only among JSX children does the lexer take a bare word for text. */
    private boolean isAmongChildren(long offset) {
        Syntax tried = state.conventions().syntax().of(state.text().replace(offset, offset, Text.of("x ")), progress);
        return tried.kindAt(offset) == SyntaxKind.STRING && tried.tokenAt(offset) == Token.PLAIN;
    }

    /** Taking the start of a comment out of the code, or ending it early, would turn the rest of it into code. */
    private void refuseToCutComment(Survey survey) {
        if (state.conventions().comment() != null) {
            return;
        }
        boolean startsInside = continuesComment(survey.span.start());
        boolean endsInside = survey.span.isEnded() && continuesComment(survey.span.next());
        if (survey.marks.hasClose() ? startsInside || endsInside : endsInside && !startsInside) {
            throw new Failure("these lines hold only part of a comment; select all of it");
        }
    }

    private boolean continuesComment(long lineStart) {
        return syntax.kindAtCursor(lineStart) == SyntaxKind.COMMENT;
    }

    /**
     * If the last edit was a toggle at these selections, takes it back. Toggling afresh would not give back odd spacing
     * or empty comments, and might find another language in the changed lines.
     */
    private static @Nullable State takeBack(State state, boolean knowsJsx, Context context) {
        Version last = state.document().history().current();
        Version parent = last.parent();
        if (parent == null || state.conventions().comment() != null || !hasSameLines(state, last, context)) {
            return null;
        }
        State before = state.with(Document.of(parent.text()).select(last.selectionsBefore()));
        Text toggled;
        try {
            toggled = new CommentToggler(before, knowsJsx, context).toggle().text();
        } catch (Failure refused) {
            return null;
        }
        long length = state.text().length();
        if (toggled.length() != length || toggled.commonPrefix(state.text(), length) < length) {
            return null;
        }
        Delta delta = last.delta();
        LineEdits edits = new LineEdits(state, context);
        for (int part = 0; part < delta.size(); part++) {
            edits.replace(
                    delta.newFrom(part), delta.newTo(part), parent.text().string(delta.from(part), delta.to(part)));
        }
        return edits.apply();
    }

    private static boolean hasSameLines(State state, Version last, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        Function<Selections, List<Long>> bounds = selections -> LineSpan.joined(selections, textCursor).stream()
                .flatMap(span -> Stream.of(span.first(), span.last()))
                .toList();
        return bounds.apply(state.selections()).equals(bounds.apply(last.selectionsAfter()));
    }

    private boolean isBlank(Text line) {
        return reader.indentEnd(line) == line.lineEnd();
    }
}
