package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.regex.Pattern;

/** Finds the values of a file that {@link java.util.Properties} reads. */
final class PropertiesReader extends DataScanner {
    private static final Pattern CONTINUATION = Pattern.compile("(\\\\\\\\)|\\\\(?:\\r\\n?|\\n)[ \\t\\f]*");

    private final ValueVisitor visitor;
    private String separator = "=";

    /** Whether the text ends in a backslash, which would continue into a line that is added. */
    private boolean endsInBackslash;

    PropertiesReader(Text text, ValueVisitor visitor, Progress progress) {
        super("properties", text, progress);
        this.visitor = visitor;
    }

    void read() {
        for (; position < length; position = nextLine(position)) {
            skipSpace();
            if (!endsLine(position) && peek() != '#' && peek() != '!') {
                pair();
            }
        }
        visitor.visit(DataValue.container(KeyPath.ROOT, 0, 0, length, "the file", (key, value) -> {
            String pair = escape(key).replaceAll("(?<!^\\\\) |[=:#!]", "\\\\$0") + separator + escape(value);
            return appendLine(endsInBackslash ? "\n" + pair : pair);
        }));
    }

    private void pair() {
        long start = position;
        while (!endsLine(position) && "=: \t\f".indexOf(peek()) < 0) {
            skipCharacter();
        }
        long keyEnd = position;
        skipSpace();
        boolean hasSign = take("=") || take(":");
        skipSpace();
        long from = position;
        while (!endsLine(position)) {
            skipCharacter();
        }
        if (hasSign && from < position && lineEnd(keyEnd) > from) {
            separator = string(keyEnd, from);
        }
        // Here a backslash before b is only an escaped letter.
        String written =
                CONTINUATION.matcher(string(start, keyEnd)).replaceAll("$1").replaceAll("(\\\\\\\\)|\\\\(?=b)", "$1");
        KeyPath path = KeyPath.ROOT.key(QuotedStrings.unescape(written));
        visitor.visit(DataValue.scalar(path, start, from, position, value -> {
            boolean needsSign = !hasSign && (from == keyEnd || value.startsWith("=") || value.startsWith(":"));
            return (needsSign ? "=" : "") + escape(value);
        }));
    }

    private void skipSpace() {
        while (skipContinuation() || take(" ") || take("\t") || take("\f")) {
            // The condition moves on.
        }
    }

    private boolean skipContinuation() {
        if (peek() != '\\' || !endsLine(position + 1)) {
            return false;
        }
        position = afterBlanks(nextLine(position), length);
        endsInBackslash = position == length;
        return true;
    }

    private void skipCharacter() {
        if (sees("\\u") && !QuotedStrings.isHex(string(position, Math.min(length, position + 6)), 2, 6)) {
            throw error(position, "four hexadecimal digits must follow \\u");
        }
        if (!skipContinuation()) {
            position += peek() == '\\' ? 2 : 1;
        }
    }

    /** Programs read these files as Latin-1 or as UTF-8, and only escapes suit both. So an ASCII file stays one. */
    private String escape(String value) {
        boolean isAscii = true;
        for (long at = 0; isAscii && at < length; at++) {
            isAscii = at(at) < 0x80;
        }
        StringBuilder escaped = new StringBuilder(value.startsWith(" ") ? "\\" : "");
        for (int at = 0; at < value.length(); at++) {
            String unit = value.substring(at, at + 1);
            int named = "\\\n\r\t".indexOf(unit);
            if (named >= 0) {
                escaped.append('\\').append("\\nrt".charAt(named));
            } else {
                boolean isPlain = QuotedStrings.isPrintable(unit) && (unit.charAt(0) < 0x80 || !isAscii);
                escaped.append(isPlain ? unit : QuotedStrings.codeEscape(unit.charAt(0)));
            }
        }
        return escaped.toString();
    }
}
