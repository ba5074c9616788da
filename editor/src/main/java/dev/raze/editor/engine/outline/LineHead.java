package dev.raze.editor.engine.outline;

import dev.raze.editor.engine.syntax.SymbolRule;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text from the start of a line as a symbol's rule sees it. In code, comments are left out, each string is one
 * {@code "}, and round brackets are emptied. So a short regex holds however a definition is laid out. A byte beyond
 * ASCII is an {@code x}, so that {@code \w} takes the names of any script.
 */
final class LineHead {
    private static final int LONGEST = 400;
    private static final int MOST_LINES = 8;

    /** How many bytes are read for one head. */
    private static final int REACH = 8192;

    /** Stands for a byte that is left out. */
    private static final byte OMITTED = 0;

    private final byte[] text;
    private final byte[] code;
    private final boolean isProse;
    private final byte[] head = new byte[LONGEST];
    private final int[] offsets = new int[LONGEST];
    private int length;
    private int indent;

    LineHead(Syntax syntax) {
        text = syntax.text().bytes(0, syntax.text().length());
        isProse = syntax.language().isProse();
        code = text.clone();
        for (int from = 0, to; from < code.length; from = to) {
            to = (int) syntax.endOfKind(from, code.length);
            SyntaxKind kind = syntax.kindAt(from);
            if (kind == SyntaxKind.COMMENT || (kind == SyntaxKind.STRING && !isProse)) {
                Arrays.fill(code, from, to, OMITTED);
                code[from] = kind == SyntaxKind.STRING ? (byte) '"' : OMITTED;
            }
        }
    }

    int nextLineAfter(int offset) {
        int at = offset;
        while (at < text.length && text[at] != '\n') {
            at++;
        }
        return at + 1;
    }

    /** Takes the head of the line that starts at an offset, and says whether that line starts with code. */
    boolean read(int start) {
        indent = 0;
        while (start + indent < text.length && (text[start + indent] == ' ' || text[start + indent] == '\t')) {
            indent++;
        }
        int first = start + indent;
        if (first == text.length || code[first] == OMITTED || text[first] == '\n' || text[first] == '\r') {
            return false;
        }

        // A line of Lisp is all in brackets.
        boolean emptiesBrackets = !isProse && code[first] != '(';
        int end = Math.min(code.length, start + REACH);
        length = 0;
        for (int at = start, depth = 0, lines = 0; at < end && length < LONGEST && lines < MOST_LINES; at++) {
            byte next = code[at];
            depth -= next == ')' && depth > 0 ? 1 : 0;
            if (depth == 0 && next != OMITTED && next != '\r') {
                offsets[length] = at;
                head[length++] = next < 0 ? (byte) 'x' : next;
                lines += next == '\n' ? 1 : 0;
            }
            depth += next == '(' && emptiesBrackets ? 1 : 0;
        }
        return true;
    }

    /** In bytes. */
    int indent() {
        return indent;
    }

    /** Whether the line ends the blocks that are indented as far. A brace, a directive or a label does not. */
    boolean endsBlocks() {
        int end = indent;
        while (end < length && (Character.isLetterOrDigit(head[end]) || head[end] == '_')) {
            end++;
        }
        return isProse || (end > indent && (end == length || head[end] != ':'));
    }

    SymbolRule.@Nullable Named match(SymbolRule rule) {
        return rule.match(head, length);
    }

    long offsetOf(int index) {
        return offsets[index];
    }
}
