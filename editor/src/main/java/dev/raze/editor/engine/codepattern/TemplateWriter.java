package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTemplate.Place;
import dev.raze.editor.engine.codepattern.CodeTemplate.Reading;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.syntax.ExpressionRules.Form;
import dev.raze.editor.engine.syntax.ExpressionRules.StatementEnd;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Fills in a template for one match: its indentation, commas, comments and brackets. */
final class TemplateWriter {
    private final CodeTemplate template;
    private final Reading reading;
    private final CodeMatcher match;
    private final CodeTokens tokens;
    private final String level;
    private final String ending;
    private final String indentation;
    private final StringBuilder out = new StringBuilder();

    /** The operators of the result that lie in no brackets. */
    private final List<Operator> exposed;

    /** What is left of the template's text after the hole that is being written. */
    private String following = "";

    TemplateWriter(CodeTemplate template, Reading reading, CodeMatcher match, String level, Ending ending) {
        this.template = template;
        this.reading = reading;
        this.match = match;
        this.level = level;
        this.ending = ending.string();
        tokens = match.tokens;
        indentation = indentationAt(match.from(0));
        exposed = new ArrayList<>(reading.operators());
    }

    String write() {
        text(template.strings.get(0));
        for (int i = 0; i < template.groups.size(); i++) {
            following = template.strings.get(i + 1);
            hole(template.groups.get(i), reading.places().get(i));
            text(following);
        }
        CodeStructure code = match.structure;
        boolean isTorn = code != null
                && reading.isExpression()
                && code.longest(match.first) >= match.end
                && (Neighbours.of(code, match.first, match.end).tear(exposed)
                        || joins(tokens.reader.at(match.from(0) - 1), out.isEmpty() ? -1 : out.charAt(0)));
        return isTorn ? "(" + out + ")" : out.toString();
    }

    private void text(String string) {
        String[] lines = string.split("\n", -1);
        out.append(lines[0]);
        for (int i = 1; i < lines.length; i++) {
            String code = lines[i].replaceFirst("^\t+", "");
            boolean isEmpty = code.isEmpty() && i < lines.length - 1;
            out.append(ending)
                    .append(isEmpty ? "" : indentation + level.repeat(lines[i].length() - code.length()) + code);
        }
    }

    private void hole(int group, Place place) {
        if (match.isEmpty(group)) {
            empty(group);
        } else if (match.keepsComments(group)) {
            list(group, place);
        } else {
            code(group, place);
        }
    }

    /** An empty list takes a comma along, or its line, or a blank. */
    private void empty(int group) {
        int blanks = out.length();
        while (blanks > 0 && out.charAt(blanks - 1) <= ' ') {
            blanks--;
        }
        boolean hasComment = match.from(group) < match.to(group);
        if (following.matches("(?s)[ \t]*,.*")) {
            following = following.replaceFirst("^[ \t]*,\\s*", "");
        } else if (blanks > 0 && out.charAt(blanks - 1) == ',') {
            out.setLength(blanks - 1);
        } else if (!hasComment && (following.isEmpty() || following.charAt(0) <= ' ')) {
            out.setLength(blanks);
        }
        if (hasComment) {
            comments(match.from(group), match.to(group), indentation);
        }
    }

    /** Where a list touches a bracket as it did in the text, it keeps the blanks and the comma between them. */
    private void list(int group, Place place) {
        int start = match.starts[group - 1];
        int end = match.ends[group - 1];
        boolean opens = tokens.sort(start - 1) == Sort.OPENER && "([{".indexOf(lastWritten()) >= 0;
        boolean closes = tokens.sort(end) == Sort.CLOSER && following.matches("(?s)[)\\]}].*");
        long comment = tokens.commentsStart(start);
        String opening = writtenIndentation();
        String old = indentationAt(tokens.from(start));
        if (opens && (closes || comment >= 0 || tokens.startsLine(start))) {
            copy(tokens.to(start - 1), tokens.from(start));
        } else if (comment >= 0) {
            copy(comment, tokens.from(start));
        }
        code(group, place);
        String gap = tokens.reader.string(tokens.to(end - 1), tokens.from(end));
        if (closes && (opens || hasComment(gap))) {
            String outer = indentationAt(tokens.from(Math.max(0, tokens.openerOf(end))));
            copy(tokens.to(end - 1), tokens.from(end), outer, opening);
        } else if (hasComment(gap)) {
            trailingComments(end, old);
        }
    }

    /** The template's comma goes before the comments. */
    private void trailingComments(int end, String nextIndentation) {
        long from = tokens.to(end - 1);
        while (tokens.syntax.kindAt(from) != SyntaxKind.COMMENT && from < tokens.from(end)) {
            from++;
        }
        long to = tokens.from(end);
        while (tokens.syntax.kindAt(to - 1) != SyntaxKind.COMMENT && to > from) {
            to--;
        }
        if (following.startsWith(",")) {
            out.append(',');
            following = following.substring(1);
        }
        long blanks = tokens.reader.beforeBlanks(from, tokens.to(end - 1));
        out.append(
                Ending.isCrOrLf(tokens.reader.at(blanks - 1))
                        ? ending + writtenIndentation()
                        : tokens.reader.string(blanks, from));
        comments(from, to, nextIndentation);
    }

    /** A comment that runs to its line's end is followed by a line break, so that it swallows no code. */
    private void comments(long from, long to, String nextIndentation) {
        long end = to;
        while (end > from && tokens.reader.at(end - 1) <= ' ') {
            end--;
        }
        copy(from, end);
        if (tokens.syntax.kindAtCursor(end) == SyntaxKind.COMMENT && !following.matches("(?s)[ \t]*\n.*")) {
            following = following.stripLeading();
            out.append(ending).append(following.matches("(?s)[)\\]}].*") ? indentation : nextIndentation);
        }
    }

    private void code(int group, Place place) {
        int start = match.starts[group - 1];
        int end = match.ends[group - 1];
        CodeStructure code = match.structure;
        List<Operator> operators =
                code != null && place.isToken() ? Neighbours.operatorsIn(code, start, end) : List.of();
        boolean isTorn = code != null
                && place.isToken()
                && (place.neighbours().tear(operators) || needsOwnBrackets(code, group, place, operators));
        if (!isTorn
                && !place.inList()
                && (place.neighbours().left() != null || place.neighbours().right() != null || out.isEmpty())) {
            exposed.addAll(operators);
        }
        out.append(isTorn ? "(" : "");
        copy(tokens.from(start), tokens.to(end - 1));
        out.append(isTorn ? ")" : "");
    }

    /** As {@code -(-a)}, {@code (1).real}, a tuple or generator among arguments, and lines that only brackets joined. */
    private boolean needsOwnBrackets(CodeStructure code, int group, Place place, List<Operator> operators) {
        int start = match.starts[group - 1];
        int end = match.ends[group - 1];
        if (joins(lastWritten(), tokens.firstByte(start))) {
            return true;
        }
        if (end == start + 1) {
            return code.rules.has(Form.BARE_POINTS)
                    && following.startsWith(".")
                    && tokens.string(start).matches("\\d+");
        }
        boolean isAlone = "([{".indexOf(lastWritten()) >= 0 && following.matches("(?s)\\s*[)\\]}].*");
        boolean losesBrackets = code.rules.statementEnd == StatementEnd.LINE
                && code.rules.closerOf("{") == null
                && code.node(start).inList
                && !place.inList()
                && !code.node(match.first).inList;
        for (int at = code.after(start); at > 0 && at < end && losesBrackets; at = code.after(at)) {
            if (tokens.breaksLine(at)) {
                return true;
            }
        }
        return (match.isBareGenerator(group) && !isAlone)
                || (place.inList() && code.rules.has(Form.TUPLES) && operators.contains(code.rules.listComma()));
    }

    /** Whether two signs would become another operator. */
    private static boolean joins(int before, int after) {
        return before == after && (before == '+' || before == '-');
    }

    private static boolean hasComment(String gap) {
        return !gap.replace(',', ' ').replace('\\', ' ').isBlank();
    }

    /** Copies text so that its further lines keep their distance from its first. */
    private void copy(long from, long to) {
        copy(from, to, indentationAt(from), writtenIndentation());
    }

    /** The lines of a string stay as they are. */
    private void copy(long from, long to, String old, String wanted) {
        long done = from;
        for (long at = from; at < to && !old.equals(wanted); at++) {
            boolean startsLine = Ending.isCrOrLf(tokens.reader.at(at)) && !Ending.isCrOrLf(tokens.reader.at(at + 1));
            if (startsLine
                    && tokens.syntax.kindAt(at) != SyntaxKind.STRING
                    && tokens.syntax.kindAt(at + 1) != SyntaxKind.STRING
                    && tokens.reader
                            .string(at + 1, Math.min(to, at + 1 + old.length()))
                            .equals(old)) {
                out.append(tokens.reader.string(done, at + 1)).append(wanted);
                done = at + 1 + old.length();
            }
        }
        out.append(tokens.reader.string(done, to));
    }

    private int lastWritten() {
        return out.isEmpty() ? -1 : out.charAt(out.length() - 1);
    }

    private String writtenIndentation() {
        int start = Math.max(out.lastIndexOf("\n"), out.lastIndexOf("\r")) + 1;
        int end = start;
        while (end < out.length() && (out.charAt(end) == ' ' || out.charAt(end) == '\t')) {
            end++;
        }
        return start == 0 ? indentation : out.substring(start, end);
    }

    private String indentationAt(long offset) {
        Text line = tokens.syntax.text().at(offset);
        return tokens.reader.string(line.lineStart(), tokens.reader.indentEnd(line));
    }
}
